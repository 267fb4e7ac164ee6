package dev.poyraz.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poyraz.run.Watch;
import dev.poyraz.web.Form;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReviewTest {
    private static final LocalDate START = LocalDate.of(2024, 1, 1);

    private final List<Review.Known> known = new ArrayList<>();

    @Test
    void aDropIsNewOnceThenContinuesThenClearsThoughItsStartMoves() {
        assertThat(review(0, drop(20, 27, true))).containsExactly(Review.Status.NEW);
        assertThat(review(0, drop(21, 31, true))).containsExactly(Review.Status.CONTINUING);
        assertThat(review(0, drop(20, 32, false))).containsExactly(Review.Status.CLEARED);
        assertThat(review(0, drop(20, 32, false))).isEmpty();
        assertThat(review(0, drop(20, 32, false), drop(45, 52, true))).containsExactly(Review.Status.NEW);
    }

    @Test
    void aFindingThatFlickersIsNotNewAgain() {
        review(0, drop(20, 27, true));

        assertThat(review(0)).containsExactly(Review.Status.CLEARED);
        assertThat(review(0, drop(20, 35, true))).containsExactly(Review.Status.CONTINUING);
    }

    @Test
    void aDropThatTheWindowHasLeftBehindIsNotCalledCleared() {
        review(0, drop(20, 27, true));

        assertThat(review(15)).containsExactly(Review.Status.OUT_OF_VIEW);
        assertThat(review(19)).containsExactly(Review.Status.OUT_OF_VIEW);
        assertThat(review(0)).containsExactly(Review.Status.CLEARED);
    }

    @Test
    void aDropAlertsAgainWhenItHasDoubledSinceItsLastAlert() {
        review(0, drop(20, 27, true, 0.04));

        assertThat(review(0, drop(20, 31, true, 0.07))).containsExactly(Review.Status.CONTINUING);
        assertThat(review(0, drop(28, 35, true, 0.09))).containsExactly(Review.Status.WORSE);
        assertThat(review(0, drop(28, 39, true, 0.15))).containsExactly(Review.Status.CONTINUING);
    }

    @Test
    void aWeeklyTimeKeepsToTheLocalClockAcrossSummerTime() {
        Recurrence monday = Recurrence.read(new Form()
                .with("repeat", "weekly")
                .with("weekday", "MON")
                .with("time", "06:30")
                .with("timeZone", "Europe/Berlin"));

        assertThat(monday.inWords()).isEqualTo("Every Monday at 06:30, in Europe/Berlin");
        assertThat(monday.after(Instant.parse("2026-03-20T00:00:00Z"))).contains(Instant.parse("2026-03-23T05:30:00Z"));
        assertThat(monday.after(Instant.parse("2026-03-24T00:00:00Z"))).contains(Instant.parse("2026-03-30T04:30:00Z"));
    }

    private List<Review.Status> review(int firstWeek, Watch.Finding... findings) {
        return Review.of(
                        new Watch(List.of(new Watch.Score("T1", 0.9)), List.of(findings)),
                        known,
                        START.plusWeeks(firstWeek))
                .findings()
                .stream()
                .map(Review.Entry::status)
                .toList();
    }

    private static Watch.Finding drop(int fromWeek, int toWeek, boolean goesOn) {
        return drop(fromWeek, toWeek, goesOn, 0.05);
    }

    private static Watch.Finding drop(int fromWeek, int toWeek, boolean goesOn, double size) {
        return new Watch.Finding(
                "performance-drop",
                "T1",
                START.plusWeeks(fromWeek),
                START.plusWeeks(toWeek),
                goesOn,
                START.plusWeeks(fromWeek - 8),
                size,
                "");
    }
}
