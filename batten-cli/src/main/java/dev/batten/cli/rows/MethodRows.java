package dev.batten.cli.rows;

import dev.batten.MethodInfo;
import dev.batten.cli.message.TwoColumnText;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.io.table.CsvWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The catalogue of methods as a table or as text, and the description of one entry. */
public final class MethodRows {
    private static final int NAME_WIDTH = 26;
    private static final int KEY_WIDTH = 16;

    private MethodRows() {}

    public static void tabulate(CsvWriter csv, List<MethodInfo> infos) throws IOException {
        List.of("method", "family", "smoothness", "shape_kept", "order", "options", "summary")
                .forEach(csv::text);
        csv.endRow();
        for (MethodInfo info : infos) {
            csv.text(info.name()).text(SpecWriter.word(info.family())).text(info.smoothness());
            csv.text(info.shapeKept()).text(info.order());
            csv.text(String.join(
                    " ", info.options().stream().map(MethodInfo.Option::key).toList()));
            csv.text(info.summary()).endRow();
        }
    }

    public static String overview(List<MethodInfo> infos) {
        var text = new TwoColumnText(NAME_WIDTH)
                .line("Choose with -m NAME. batten methods NAME gives a method's options.");
        for (MethodInfo.Family family : MethodInfo.Family.values()) {
            text.heading(SpecWriter.word(family) + ":");
            for (MethodInfo info : infos) {
                if (info.family() == family) {
                    text.row(info.name(), info.summary() + " (" + info.smoothness() + ")");
                }
            }
        }
        return text.toString();
    }

    /** A name may stand for two methods: one for curves and one for surfaces. */
    public static String describe(List<MethodInfo> infos) {
        List<String> texts = new ArrayList<>();
        for (MethodInfo info : infos) {
            var text = new TwoColumnText(KEY_WIDTH)
                    .line(info.name() + ": " + info.summary())
                    .row("family", SpecWriter.word(info.family()))
                    .row("smoothness", info.smoothness())
                    .row("shape kept", info.shapeKept())
                    .row("order", info.order())
                    .heading(
                            info.options().isEmpty()
                                    ? "It has no options."
                                    : "Options, written as -m '" + info.name() + ":key=value,key=value':");
            for (MethodInfo.Option option : info.options()) {
                text.row(option.key() + "=", option.values()).row("", option.summary());
            }
            texts.add(text.toString());
        }
        return String.join("\n", texts);
    }
}
