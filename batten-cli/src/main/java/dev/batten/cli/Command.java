package dev.batten.cli;

import dev.batten.cli.command.Catalogue;
import dev.batten.cli.command.Compare;
import dev.batten.cli.command.CurveRows;
import dev.batten.cli.command.Eval;
import dev.batten.cli.command.Fill;
import dev.batten.cli.command.Fit;
import dev.batten.cli.command.Integrate;
import dev.batten.cli.command.Landmarks;
import dev.batten.cli.command.Plot;
import dev.batten.cli.command.SurfaceRows;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Words;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.io.table.internal.Messages;
import java.util.ArrayList;
import java.util.List;

/** The commands, with their help and options. A run loads the code of its own command alone. */
enum Command {
    EVAL(
            "Resample a table, or evaluate it or a derivative at chosen places.",
            "eval examples/pressure.csv -m pchip --step 10"),
    FIT("Fit once, sum up the result, and save it as a model file.", "fit examples/mcycle.csv -m smooth -o model.json"),
    INTEGRATE("Give the area under the curve.", "integrate examples/pressure.csv --from 100 --to 200"),
    SOLVE("Find where the curve has a value.", "solve examples/pressure.csv --value 760"),
    EXTREMA("Find the peaks and troughs.", "extrema examples/co2.csv -m cubic"),
    FILL("Fill the empty cells of a table.", "fill examples/airquality.csv --max-gap 3d --digits 3"),
    COMPARE("Rank the methods by their error on samples that are held out.", "compare examples/pressure.csv"),
    PLOT("Draw the samples and curves, or a surface, as SVG.", "plot examples/mcycle.csv -m smooth -o mcycle.svg"),
    CURVE("Give evenly spaced points along a path through the rows.", "curve examples/pressure.csv --step 50"),
    SURFACE(
            "Refine a grid of heights, or evaluate it at chosen places.",
            "surface examples/volcano.csv --points 173x121"),
    METHODS("List the methods, or the options of one.", "methods cubic"),
    COMPLETION("Print a script that completes commands and options in bash and zsh.", "completion -o batten.bash");

    final String summary;
    final String example;

    Command(String summary, String example) {
        this.summary = summary;
        this.example = example;
    }

    static Command named(String word) {
        List<String> names = new ArrayList<>();
        for (Command command : values()) {
            if (command.toString().equals(word)) {
                return command;
            }
            names.add(command.toString());
        }
        throw Failure.usage(Messages.quote(word) + " is not a command. Start with " + Words.choice(names)
                + ", as in: batten " + EVAL.example);
    }

    boolean readsFile() {
        return this != METHODS && this != COMPLETION;
    }

    /** Returns the options in the order of the help, without those of the table reader. */
    List<Flag> flags() {
        return switch (this) {
            case EVAL ->
                fitting(
                        Flag.METHOD,
                        Flag.AT,
                        Flag.AT_FILE,
                        Flag.POINTS,
                        Flag.STEP,
                        Flag.FROM,
                        Flag.TO,
                        Flag.DERIVATIVE,
                        Flag.OUTSIDE,
                        Flag.OUTPUT,
                        Flag.DIGITS);
            case FIT -> fitting(Flag.METHOD, Flag.OUTSIDE, Flag.MODEL_OUTPUT, Flag.DIGITS);
            case INTEGRATE -> fitting(Flag.METHOD, Flag.FROM, Flag.TO, Flag.OUTSIDE, Flag.OUTPUT, Flag.DIGITS);
            case SOLVE -> fitting(Flag.METHOD, Flag.VALUE, Flag.OUTPUT, Flag.DIGITS);
            case EXTREMA -> fitting(Flag.METHOD, Flag.OUTSIDE, Flag.OUTPUT, Flag.DIGITS);
            case FILL -> fitting(Flag.METHOD, Flag.MAX_GAP, Flag.OUTSIDE, Flag.OUTPUT, Flag.DIGITS);
            case COMPARE -> fitting(Flag.METHODS_COMPARED, Flag.OUTPUT, Flag.DIGITS);
            case PLOT ->
                fitting(
                        Flag.METHODS_PLOTTED,
                        Flag.OUTPUT,
                        Flag.TITLE,
                        Flag.DERIVATIVE,
                        Flag.FROM,
                        Flag.TO,
                        Flag.OUTSIDE,
                        Flag.CLOSED,
                        Flag.PARAMETER,
                        Flag.Z);
            case CURVE ->
                List.of(
                        Flag.CURVE_METHOD,
                        Flag.CLOSED,
                        Flag.PARAMETER,
                        Flag.POINTS,
                        Flag.ARC_STEP,
                        Flag.SAVE,
                        Flag.OUTPUT,
                        Flag.DIGITS,
                        Flag.X,
                        Flag.COORDINATES,
                        Flag.BY);
            case SURFACE ->
                List.of(
                        Flag.SURFACE_METHOD,
                        Flag.GRID_POINTS,
                        Flag.AT_FILE,
                        Flag.OUTSIDE,
                        Flag.SAVE,
                        Flag.OUTPUT,
                        Flag.DIGITS,
                        Flag.X,
                        Flag.GRID_Y,
                        Flag.Z,
                        Flag.TIES);
            case METHODS, COMPLETION -> List.of(Flag.OUTPUT);
        };
    }

    List<Flag> allFlags() {
        List<Flag> flags = new ArrayList<>(flags());
        if (readsFile()) {
            flags.addAll(Flag.READING);
        }
        return flags;
    }

    private static List<Flag> fitting(Flag... own) {
        List<Flag> flags = new ArrayList<>(List.of(own));
        flags.addAll(Flag.SAMPLING);
        flags.add(Flag.TIME_UNIT);
        return flags;
    }

    void run(Job job) {
        switch (this) {
            case EVAL -> Eval.run(job);
            case FIT -> Fit.run(job);
            case INTEGRATE -> Integrate.run(job);
            case SOLVE -> Landmarks.solve(job);
            case EXTREMA -> Landmarks.extrema(job);
            case FILL -> Fill.run(job);
            case COMPARE -> Compare.run(job);
            case PLOT -> Plot.run(job);
            case CURVE -> CurveRows.run(job);
            case SURFACE -> SurfaceRows.run(job);
            case METHODS -> Catalogue.run(job);
            case COMPLETION -> job.write(job.output(Flag.OUTPUT), writer -> writer.write(Help.completion()));
        }
    }

    @Override
    public String toString() {
        return SpecWriter.word(this);
    }
}
