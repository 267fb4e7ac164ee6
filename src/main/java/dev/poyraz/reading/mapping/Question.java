package dev.poyraz.reading.mapping;

import dev.poyraz.platform.Names;
import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.series.MeasureUnit;
import java.util.List;

/** What the reader must be told before it can go on. Without answers, it is settled on the mapping page. */
public record Question(String text, List<Answer> answers) {
    /** An answer, and the change to the mapping that gives it. */
    public record Answer(String label, Mapping change) {}

    /** Stops the reading until the question is answered. */
    public static final class Open extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Question question;

        private Open(Question question) {
            super(question.text());
            this.question = question;
        }

        public Question question() {
            return question;
        }
    }

    public static Open ask(String text, List<Answer> answers) {
        return new Open(new Question(Names.oneLine(text), answers));
    }

    public static Open ofDecimalMark(String finding) {
        return ask(
                finding + " Which is the decimal mark?",
                List.of(
                        new Answer(
                                "A point, as in 1,234.5",
                                Mapping.of(mapping -> mapping.decimalMark = DecimalMark.POINT)),
                        new Answer(
                                "A comma, as in 1.234,5",
                                Mapping.of(mapping -> mapping.decimalMark = DecimalMark.COMMA))));
    }

    public static Open ofUnit(String text, List<String> columns, List<MeasureUnit> units) {
        return ask(
                text + " Choose the unit.",
                units.stream()
                        .distinct()
                        .map(unit -> new Answer(
                                unit.symbol(),
                                Mapping.of(mapping -> mapping.columns = columns.stream()
                                        .map(column -> ColumnMapping.ofUnit(column, unit))
                                        .toList())))
                        .toList());
    }
}
