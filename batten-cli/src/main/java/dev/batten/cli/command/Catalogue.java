package dev.batten.cli.command;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Output;
import dev.batten.cli.run.TwoColumns;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.io.table.CsvWriter;
import dev.batten.io.table.internal.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The methods command: the catalogue or one entry of it, as text on a terminal and as CSV elsewhere. */
public final class Catalogue {
    private static final int NAME_WIDTH = 26;
    private static final int KEY_WIDTH = 16;

    private Catalogue() {}

    public static List<MethodInfo> all() {
        List<MethodInfo> all = new ArrayList<>(Methods.catalogue());
        all.addAll(Methods.surfaceCatalogue());
        return all;
    }

    public static void run(Job job) {
        String name = job.arguments.operand();
        List<MethodInfo> infos = name == null ? all() : named(name);
        Output output = job.output(Flag.OUTPUT);
        if (name != null) {
            job.write(output, writer -> writer.write(describe(infos)));
        } else if (output.isStandard() && job.console.outIsTerminal()) {
            job.write(output, writer -> writer.write(overview(infos)));
        } else {
            job.writeTable(output, csv -> tabulate(csv, infos));
        }
    }

    private static List<MethodInfo> named(String spec) {
        String name = spec.split(":", 2)[0].strip().toLowerCase(Locale.ROOT);
        List<MethodInfo> infos =
                all().stream().filter(info -> info.name().equals(name)).toList();
        if (infos.isEmpty()) {
            // The parser's refusal names the nearest method.
            Methods.parse(name);
            throw Failure.usage("There is no method " + Messages.quote(spec) + ". See batten methods.");
        }
        return infos;
    }

    private static void tabulate(CsvWriter csv, List<MethodInfo> infos) throws IOException {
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

    private static String overview(List<MethodInfo> infos) {
        var text =
                new TwoColumns(NAME_WIDTH).line("Choose with -m NAME. batten methods NAME gives a method's options.");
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
    private static String describe(List<MethodInfo> infos) {
        List<String> texts = new ArrayList<>();
        for (MethodInfo info : infos) {
            var text = new TwoColumns(KEY_WIDTH)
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
