package dev.batten.data.internal.filling;

import java.util.Arrays;

/** A matrix in compressed rows, which are appended one at a time. */
final class SparseMatrix {
    final int rows;
    final int columns;
    final int[] starts;
    int[] indices = new int[16];
    double[] values = new double[16];

    private int finished;
    private int count;

    /** Where each column was last put. */
    private final int[] places;

    SparseMatrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        starts = new int[rows + 1];
        places = new int[columns];
        Arrays.fill(places, -1);
    }

    /** Adds to an entry of the row in hand. */
    void add(int column, double value) {
        if (places[column] >= starts[finished]) {
            values[places[column]] += value;
            return;
        } else if (count == indices.length) {
            indices = Arrays.copyOf(indices, Math.addExact(count, count / 2));
            values = Arrays.copyOf(values, indices.length);
        }
        places[column] = count;
        indices[count] = column;
        values[count++] = value;
    }

    void endRow() {
        starts[++finished] = count;
    }

    double rowTimes(int row, double[] vector) {
        double sum = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            sum += values[k] * vector[indices[k]];
        }
        return sum;
    }

    double[] times(double[] vector) {
        double[] product = new double[rows];
        for (int row = 0; row < rows; row++) {
            product[row] = rowTimes(row, vector);
        }
        return product;
    }

    /** Returns the product of this matrix with two more. */
    SparseMatrix times(SparseMatrix middle, SparseMatrix last) {
        SparseMatrix product = new SparseMatrix(rows, last.columns);
        for (int row = 0; row < rows; row++) {
            for (int a = starts[row]; a < starts[row + 1]; a++) {
                for (int b = middle.starts[indices[a]]; b < middle.starts[indices[a] + 1]; b++) {
                    int through = middle.indices[b];
                    for (int c = last.starts[through]; c < last.starts[through + 1]; c++) {
                        product.add(last.indices[c], values[a] * middle.values[b] * last.values[c]);
                    }
                }
            }
            product.endRow();
        }
        return product;
    }

    SparseMatrix transposed() {
        SparseMatrix turned = new SparseMatrix(columns, rows);
        turned.count = count;
        turned.indices = new int[count];
        turned.values = new double[count];
        for (int k = 0; k < count; k++) {
            turned.starts[indices[k] + 1]++;
        }
        for (int column = 0; column < columns; column++) {
            turned.starts[column + 1] += turned.starts[column];
        }
        int[] filled = turned.starts.clone();
        for (int row = 0; row < rows; row++) {
            for (int k = starts[row]; k < starts[row + 1]; k++) {
                turned.indices[filled[indices[k]]] = row;
                turned.values[filled[indices[k]]++] = values[k];
            }
        }
        return turned;
    }

    int firstColumn(int row) {
        int first = row;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            first = Math.min(first, indices[k]);
        }
        return first;
    }
}
