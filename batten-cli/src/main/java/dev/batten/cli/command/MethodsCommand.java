package dev.batten.cli.command;

import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.message.Failure;
import dev.batten.cli.output.Output;
import dev.batten.cli.request.MethodSpecs;
import dev.batten.cli.request.OutputOptions;
import dev.batten.cli.rows.MethodRows;
import dev.batten.io.table.internal.Messages;
import java.util.List;
import java.util.Locale;

/** Lists the methods, as text on a terminal and as CSV elsewhere, or describes one. */
public final class MethodsCommand implements Command<MethodsCommand.Request> {
    record Request(List<MethodInfo> methods, boolean isNamed, OutputOptions output) {}

    @Override
    public Synopsis synopsis() {
        return new Synopsis("methods", Operand.NAME, "List the methods, or the options of one.", "methods cubic");
    }

    @Override
    public List<Flag> flags() {
        return List.of(OutputOptions.OUTPUT);
    }

    @Override
    public Request request(Arguments arguments) {
        String name = arguments.operand();
        return new Request(
                name == null ? MethodSpecs.catalogue() : named(name), name != null, OutputOptions.read(arguments));
    }

    @Override
    public void run(Request request, Context context) {
        Output output = context.outputs().open(request.output);
        if (request.isNamed) {
            output.write(writer -> writer.write(MethodRows.describe(request.methods)));
        } else if (output.isTerminal()) {
            output.write(writer -> writer.write(MethodRows.overview(request.methods)));
        } else {
            output.writeTable(csv -> MethodRows.tabulate(csv, request.methods));
        }
    }

    private static List<MethodInfo> named(String spec) {
        String name = MethodSpecs.nameIn(spec).toLowerCase(Locale.ROOT);
        List<MethodInfo> infos = MethodSpecs.catalogue().stream()
                .filter(info -> info.name().equals(name))
                .toList();
        if (infos.isEmpty()) {
            // The parser's refusal names the nearest method.
            Methods.parse(name);
            throw Failure.usage("There is no method " + Messages.quote(spec) + ". See batten methods.");
        }
        return infos;
    }
}
