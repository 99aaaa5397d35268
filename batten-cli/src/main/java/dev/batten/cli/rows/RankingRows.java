package dev.batten.cli.rows;

import dev.batten.cli.compare.HoldOutScorer;
import dev.batten.cli.compare.Ranking;
import dev.batten.cli.series.SortedColumns;
import dev.batten.io.table.CsvWriter;
import java.io.IOException;
import java.util.List;

/** A row for each method on each series, with its rank and errors. */
public final class RankingRows {
    private RankingRows() {}

    public static void write(CsvWriter csv, SortedColumns data, List<Ranking> rankings) throws IOException {
        List.of("method", "rank", "rms_error", "max_error", "overshoot", "shape_kept", "smoothness", "note")
                .forEach(csv::text);
        endRow(csv, data, "column", String.valueOf(data.by));
        for (Ranking ranking : rankings) {
            int rank = 0;
            for (int i = 0; i < ranking.scores().size(); i++) {
                HoldOutScorer.Score score = ranking.scores().get(i);
                rank = i > 0 && score.rms() == ranking.scores().get(i - 1).rms() ? rank : i + 1;
                csv.text(score.method()).text(Double.isNaN(score.rms()) ? "" : Integer.toString(rank));
                for (double figure : new double[] {score.rms(), score.worst(), score.overshoot()}) {
                    if (Double.isNaN(figure)) {
                        csv.text("");
                    } else {
                        csv.number(figure);
                    }
                }
                csv.text(score.shapeKept()).text(score.smoothness()).text(score.note());
                endRow(csv, data, ranking.column(), ranking.group());
            }
        }
    }

    private static void endRow(CsvWriter csv, SortedColumns data, String column, String group) throws IOException {
        if (data.names.size() > 1) {
            csv.text(column);
        }
        if (data.by != null) {
            csv.text(group);
        }
        csv.endRow();
    }
}
