package dev.batten.cli.command;

import dev.batten.cli.compare.Ranking;
import dev.batten.cli.console.Reporter;
import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.output.Output;
import dev.batten.cli.request.FitRequest;
import dev.batten.cli.request.MethodOptions;
import dev.batten.cli.request.MethodSpecs;
import dev.batten.cli.request.OutputOptions;
import dev.batten.cli.rows.RankingRows;
import dev.batten.cli.series.SortedColumns;
import dev.batten.cli.table.InputFile;
import java.util.List;

/** Ranks methods on each series by their errors at samples that are held out. */
public final class CompareCommand implements Command<CompareCommand.Request> {
    private static final int DEFAULT_DIGITS = 6;

    record Request(FitRequest fit, OutputOptions output) {}

    @Override
    public Synopsis synopsis() {
        return new Synopsis(
                "compare",
                Operand.TABLE,
                "Rank the methods by their error on samples that are held out.",
                "compare examples/pressure.csv");
    }

    @Override
    public List<Flag> flags() {
        return FitRequest.flagsAfter(
                MethodOptions.METHOD.describedAs("SPEC...", "A method to compare; repeat it for more. Default: all."),
                OutputOptions.OUTPUT,
                OutputOptions.DIGITS);
    }

    @Override
    public Request request(Arguments arguments) {
        var request = new Request(FitRequest.read(arguments), OutputOptions.read(arguments));
        request.fit.method().specs().forEach(MethodSpecs::check);
        return request;
    }

    @Override
    public void run(Request request, Context context) {
        FitRequest fit = request.fit;
        Reporter reporter = context.reporter();
        Output output = context.outputs().open(request.output);
        SortedColumns data;
        try (InputFile input = context.inputs().open(fit.input())) {
            data = SortedColumns.read(input, fit.columns(), fit.time(), reporter);
        }
        data.noteMissing(reporter);
        List<Ranking> rankings = Ranking.of(data, fit.method().specs(), reporter);
        int digits = request.output.givenDigits().orElse(DEFAULT_DIGITS);
        output.writeTable(csv -> RankingRows.write(csv.withDigits(digits), data, rankings));
    }
}
