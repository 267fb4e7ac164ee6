package dev.poyraz.dataset.read;

import java.util.stream.Stream;

/** Rows of cells that can be read any number of times. */
public interface Sheet {
    SourceFile file();

    /** The rows that are not blank. The stream must be closed. */
    Stream<Row> rows();

    /** The decimal mark of the sheet's numbers, or a refusal where they leave it open. */
    DecimalMark decimalMark();
}
