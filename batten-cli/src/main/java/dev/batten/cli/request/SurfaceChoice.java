package dev.batten.cli.request;

import dev.batten.Methods;
import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Rewording;
import dev.batten.data.SpecException;
import dev.batten.surface.ScatteredMethod;
import dev.batten.surface.SurfaceMethod;
import org.jspecify.annotations.Nullable;

/** The method of -m for a surface: one for grids, one for scattered points, or neither if the table is to decide. */
public record SurfaceChoice(
        @Nullable SurfaceMethod forGrid, @Nullable ScatteredMethod forPoints) {
    public SurfaceMethod forGridOrDefault() {
        return forGrid == null ? Methods.bicubic() : forGrid;
    }

    public static SurfaceChoice parse(String spec) {
        try {
            if (MethodSpecs.isAuto(spec)) {
                return new SurfaceChoice(null, null);
            }
            return meansPoints(spec)
                    ? new SurfaceChoice(null, Methods.parseScattered(spec))
                    : new SurfaceChoice(Methods.parseSurface(spec), null);
        } catch (SpecException e) {
            String others = MethodSpecs.isForSurfaces(spec) || meansPoints(spec)
                    ? ""
                    : " For scattered points they are smooth, thin-plate, linear, nearest.";
            throw Failure.usage("-m, for a surface: " + Rewording.withoutJava(e.getMessage()) + others);
        }
    }

    /** Goes by the first letters, so that a misspelt name is answered from the right catalogue. */
    private static boolean meansPoints(String spec) {
        return Methods.scatteredCatalogue().stream()
                .anyMatch(info -> spec.strip().regionMatches(true, 0, info.name(), 0, 3));
    }
}
