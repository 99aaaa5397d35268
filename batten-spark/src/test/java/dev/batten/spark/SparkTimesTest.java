package dev.batten.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.TimeZone;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.junit.jupiter.api.Test;

/** Spark's own conversions are internal, so they serve here alone, as the reference. */
class SparkTimesTest {
    @Test
    void javaSqlValuesMeanWhatSparkMadeThemFrom() {
        TimeZone usual = TimeZone.getDefault();
        try {
            for (String zone : List.of("UTC", "Europe/Paris", "America/Los_Angeles")) {
                TimeZone.setDefault(TimeZone.getTimeZone(zone));
                for (String day : List.of("-0044-03-15", "1500-03-01", "1850-06-01", "1905-01-01", "2023-10-29")) {
                    LocalDate date = LocalDate.parse(day);
                    Instant time = Instant.parse(day + "T00:30:00.000001Z");
                    assertThat(SparkTimes.modern(DateTimeUtils.toJavaDate((int) date.toEpochDay())))
                            .isEqualTo(date);
                    assertThat(SparkTimes.modern(DateTimeUtils.toJavaTimestamp(DateTimeUtils.instantToMicros(time))))
                            .as(zone)
                            .isEqualTo(time);
                }
            }
        } finally {
            TimeZone.setDefault(usual);
        }
    }

    @Test
    void zonesAndOriginsAreReadAsSparkReadsThem() {
        for (String name : List.of("PST", "+1:00", "GMT-08:3", "Europe/Berlin")) {
            assertThat(SparkTimes.zone(name)).isEqualTo(DateTimeUtils.getZoneId(name));
        }
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        assertThat(SparkTimes.origin("2026-03-01", berlin))
                .isEqualTo(SparkTimes.origin("2026-02-28 23:00:00Z", berlin));
    }
}
