package dev.batten.cli.data;

import dev.batten.AutoMethod;
import dev.batten.MethodInfo;
import dev.batten.Methods;
import dev.batten.cli.run.Failure;
import dev.batten.cli.run.Flag;
import dev.batten.cli.run.Job;
import dev.batten.cli.run.Words;
import dev.batten.data.Samples;
import dev.batten.data.SpecException;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import dev.batten.io.table.internal.NumberText;
import dev.batten.smooth.PenalisedFit;
import dev.batten.smooth.SmoothingFit;
import dev.batten.smooth.SmoothingMethod;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fits series with one method, and words its refusals and choices for the command line. */
public final class Fitter {
    /** A fit, with the samples that it was made from and a smoother's own result. */
    public record Result(
            Fitted<Spline> fitted,
            Samples samples,
            @Nullable SmoothingFit smoothing) {}

    private final Job job;
    private final String spec;
    private @Nullable Method parsed;

    /** The series for which each choice was made, by auto or by cross-validation. */
    private final Map<String, List<String>> choices = new LinkedHashMap<>();

    public Fitter(Job job, String spec) {
        this.job = job;
        this.spec = spec;
        check(spec);
    }

    public static Fitter of(Job job) {
        return new Fitter(job, job.arguments.text(Flag.METHOD, "auto"));
    }

    /** Refuses a wrong spec before any file is read, unless it has dates, which take their meaning from the file. */
    public static void check(String spec) {
        parse(Pattern.compile(Axis.DATE).matcher(spec).find() ? nameIn(spec) : spec);
    }

    public static Method parse(String spec) {
        try {
            return Methods.parse(spec);
        } catch (SpecException e) {
            if (lists(Methods.surfaceCatalogue(), spec) && !lists(Methods.catalogue(), spec)) {
                throw Failure.usage(
                        nameIn(spec) + " is a method for surfaces. Use it with batten surface or batten plot.");
            }
            if (List.of("natural", "not-a-knot", "periodic").contains(spec)) {
                throw Failure.usage(spec + " names the ends of a cubic spline. Write -m cubic:ends=" + spec + ".");
            }
            throw Failure.usage("-m: " + Rewording.withoutJava(e.getMessage()));
        }
    }

    public static boolean lists(List<MethodInfo> catalogue, String spec) {
        return catalogue.stream().anyMatch(info -> info.name().equalsIgnoreCase(nameIn(spec)));
    }

    public static boolean isAuto(String spec) {
        return spec.strip().equalsIgnoreCase("auto");
    }

    public static String nameIn(String spec) {
        return spec.split(":", 2)[0].strip();
    }

    public Result fit(Series series) {
        Method method = parsed == null ? parse(series.axis().resolveDates(spec)) : parsed;
        parsed = method;
        Samples samples = series.samples(method instanceof SmoothingMethod);
        try {
            if (method instanceof SmoothingMethod smoother) {
                SmoothingFit fit = smoother.smooth(samples);
                if (fit instanceof PenalisedFit && !method.spec().matches(".*\\b(df|rho)=.*")) {
                    record("df=" + NumberText.rounded(fit.df(), 3), series);
                }
                return new Result(describe(fit.spline(), method, series, statistics(samples, fit)), samples, fit);
            }
            if (job.arguments.has(Flag.WEIGHTS) && !job.arguments.has(Flag.TIES)) {
                job.note("--weights has no effect on " + method
                        + ", which passes through every sample; -m smooth uses them.");
            }
            Method chosen = method instanceof AutoMethod auto ? auto.choose(samples) : method;
            Fitted<Spline> fitted =
                    describe(chosen.fit(samples), method, series, Map.of("samples", (double) samples.size()));
            if (method instanceof AutoMethod) {
                record(chosen.spec(), series);
                fitted = fitted.withChosenMethod(chosen.spec());
            }
            return new Result(fitted, samples, null);
        } catch (SpecException e) {
            throw Failure.usage("-m: " + Rewording.withoutJava(e.getMessage()));
        } catch (SplineException e) {
            throw series.refusal(samples, e);
        }
    }

    private Fitted<Spline> describe(Spline spline, Method method, Series series, Map<String, Double> statistics) {
        Fitted<Spline> fitted = Fitted.of(extended(job, spline))
                .withName(series.name)
                .withMethod(method.spec())
                .withStatistics(statistics);
        return job.arguments.has(Flag.BY) ? fitted.withGroup(series.group) : fitted;
    }

    private static Map<String, Double> statistics(Samples samples, SmoothingFit fit) {
        Map<String, Double> statistics = new LinkedHashMap<>();
        statistics.put("samples", (double) samples.size());
        statistics.put("rss", fit.rss());
        statistics.put("df", fit.df());
        if (fit instanceof PenalisedFit penalised) {
            statistics.put("rho", penalised.rho());
            statistics.put("cv", penalised.cv());
            statistics.put("gcv", penalised.gcv());
        }
        return statistics;
    }

    /** Returns a spline with the extrapolation of --outside, if that was given. */
    static Spline extended(Job job, Spline spline) {
        return job.arguments.has(Flag.OUTSIDE)
                ? spline.withExtrapolation(job.arguments.choice(Flag.OUTSIDE, Extrapolation.class))
                : spline;
    }

    private void record(String choice, Series series) {
        choices.computeIfAbsent(choice, unseen -> new ArrayList<>()).add(series.title());
    }

    public void noteChoices() {
        List<String> clauses = new ArrayList<>();
        choices.forEach((choice, titles) -> clauses.add(choice + " for " + Words.list(titles)));
        if (clauses.size() > Words.MOST_LISTED) {
            job.note(nameIn(spec) + " chose " + Words.list(choices.keySet())
                    + "; batten fit lists the choice for each curve.");
        } else if (!clauses.isEmpty()) {
            job.note(nameIn(spec) + " chose " + String.join("; ", clauses) + ".");
        }
    }
}
