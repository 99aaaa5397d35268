package dev.batten.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batten.cli.run.Arguments;
import dev.batten.cli.run.Flag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlainLineTest {
    private static final List<String> VALUES =
            List.of("a.csv", "-", "-1,2", "", "@f", "a=b", "\"q\"", "${user.home}", "true", "--", "-m", "--help");

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"METHODS", "COMPLETION"})
    void theShortCutAgreesWithTheParser(Command command) {
        var random = new Random(7);
        int taken = 0;
        for (int run = 0; run < 100; run++) {
            String[] words = line(command, random);
            Arguments quick = PlainLine.read(command, words);
            if (quick != null) {
                taken++;
                Arguments full = new Parser(command, words).arguments();
                assertThat(quick.operand()).isEqualTo(full.operand());
                for (Flag flag : command.allFlags()) {
                    assertThat(quick.has(flag)).isEqualTo(full.has(flag));
                    if (!flag.label().isEmpty()) {
                        assertThat(quick.all(flag)).as(String.join(" ", words)).isEqualTo(full.all(flag));
                    }
                }
            }
        }
        assertThat(taken).isGreaterThan(10);
    }

    private static String[] line(Command command, Random random) {
        List<List<String>> parts = new ArrayList<>(List.of(List.of(pick(VALUES, random))));
        for (int options = random.nextInt(5); options > 0; options--) {
            Flag flag = pick(command.allFlags(), random);
            String name = pick(List.of(flag.names()), random);
            parts.add(flag.label().isEmpty() ? List.of(name) : List.of(name, pick(VALUES, random)));
        }
        Collections.shuffle(parts, random);
        return parts.stream().flatMap(List::stream).toArray(String[]::new);
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
