package dev.poyraz.analysis.audit;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;

/** What the scenarios average records over. */
public enum AuditPeriod {
    MONTH,
    WEEK,
    DAY;

    LocalDate startOf(LocalDate day) {
        return switch (this) {
            case MONTH -> day.withDayOfMonth(1);
            case WEEK -> day.with(DayOfWeek.MONDAY);
            case DAY -> day;
        };
    }

    LocalDate after(LocalDate start) {
        return this == MONTH ? start.plusMonths(1) : start.plusDays(this == WEEK ? 7 : 1);
    }

    String label(LocalDate start) {
        return this == MONTH ? YearMonth.from(start).toString() : start.toString();
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
