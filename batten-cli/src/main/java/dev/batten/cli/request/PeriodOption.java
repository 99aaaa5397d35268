package dev.batten.cli.request;

import dev.batten.cli.flag.Arguments;
import dev.batten.cli.flag.Flag;
import dev.batten.cli.flag.FlagValue;
import java.util.List;
import java.util.Optional;

/** The periods of the axes of a grid. They stay text, since that of an axis of dates has a unit. */
public record PeriodOption(AxisValues periods) {
    public static final Flag FLAG = new Flag(
            "--period",
            "AXIS=P[,AXIS=P]...",
            "This axis repeats every P, as in lon=360. If its last line stops short of that, the first closes it.");

    public static PeriodOption read(Arguments arguments) {
        var whole = new FlagValue(FLAG, String.join(",", arguments.texts(FLAG)));
        AxisValues periods = arguments.has(FLAG) ? AxisValues.of(whole) : new AxisValues(whole, List.of(), List.of());
        if (!periods.unnamed().isEmpty()) {
            throw whole.invalid("an axis and its period, such as lon=360");
        }
        return new PeriodOption(periods);
    }

    public boolean isGiven() {
        return !periods.named().isEmpty();
    }

    /** Returns the period of each axis that has one. */
    public List<Optional<FlagValue>> of(List<String> axes) {
        return periods.own(axes);
    }
}
