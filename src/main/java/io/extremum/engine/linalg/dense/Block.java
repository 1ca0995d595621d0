package io.extremum.engine.linalg.dense;

/** A view of a matrix inside an array: entry (i, j) is {@code data[at + i * rowStep + j * columnStep]}. */
public record Block(double[] data, int at, int rowStep, int columnStep) {

    int position(int row, int column) {
        return at + row * rowStep + column * columnStep;
    }
}
