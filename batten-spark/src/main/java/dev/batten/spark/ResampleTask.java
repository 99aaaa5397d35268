package dev.batten.spark;

import dev.batten.data.SplineException;
import java.time.ZoneId;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.LongUnaryOperator;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Turns a group into rows at equal steps, made one at a time as Spark asks for them. */
final class ResampleTask extends GroupTask {
    private static final long serialVersionUID = 1L;

    private final Step step;
    private final @Nullable Long origin;

    ResampleTask(Settings settings, Layout layout, String step, @Nullable String origin, ZoneId zone) {
        super(settings, layout, results(layout));
        this.step = Step.parse(step, "step", layout.axis, zone);
        Long through = origin == null ? null : this.step.parseOrigin(origin.strip());
        this.origin = through;
        if (layout.axis == Axis.DATE
                && (!((TimeStep) this.step).isWholeDays() || (through != null && through % Axis.DAY != 0))) {
            throw new SplineException("The column \"" + layout.name(layout.x) + "\" holds dates, so the step and the"
                    + " origin must be whole days. For a finer grid, cast it to timestamp_ntz.");
        }
    }

    private static List<StructField> results(Layout layout) {
        List<StructField> fields = layout.keyFields();
        fields.add(DataTypes.createStructField(layout.name(layout.x), layout.axis.type, true));
        for (int y : layout.ys) {
            fields.add(DataTypes.createStructField(layout.name(y), DataTypes.DoubleType, true));
        }
        return fields;
    }

    @Override
    Iterator<Row> process(List<Row> rows) {
        return new GridRows(layout.keyCells(rows.get(0), output.length), fitAll(rows));
    }

    private final class GridRows implements Iterator<Row> {
        private final @Nullable Object[] keyCells;
        private final @Nullable Model[] models;
        private final LongUnaryOperator grid;
        private final long last;
        private final @Nullable TaskContext task = TaskContext.get();
        private long index;
        private long position;

        GridRows(@Nullable Object[] keyCells, @Nullable Model[] models) {
            this.keyCells = keyCells;
            this.models = models;
            long least = Long.MAX_VALUE;
            long greatest = Long.MIN_VALUE;
            for (Model model : models) {
                if (model != null) {
                    least = Math.min(least, model.first());
                    greatest = Math.max(greatest, model.last());
                }
            }
            last = greatest;
            grid = step.grid(origin == null ? least : origin, least, last);
            position = grid.applyAsLong(0);
            advanceTo(least);
        }

        /** Also skips a point that rounds to the one before, as can happen with a step of one ulp. */
        private void advanceTo(long least) {
            while (position < least) {
                position = grid.applyAsLong(++index);
            }
        }

        @Override
        public boolean hasNext() {
            return position <= last;
        }

        @Override
        public Row next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            // Spark notices a cancelled job only when it reads input, and a fine grid reads none for long.
            if (task != null && task.isInterrupted()) {
                throw new TaskKilledException("cancelled while resampling");
            }
            @Nullable Object[] cells = keyCells.clone();
            int cell = layout.keys.length;
            cells[cell++] = layout.axis.valueAt(position);
            for (Model model : models) {
                if (model != null && model.first() <= position && position <= model.last()) {
                    cells[cell] = model.spline().value(model.coordinate(position));
                }
                cell++;
            }
            advanceTo(position + 1);
            return RowFactory.create(cells);
        }
    }
}
