package dev.poyraz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.poyraz.testing.ApiClient;
import dev.poyraz.testing.Chromium;
import dev.poyraz.testing.PackagedServer;
import dev.poyraz.testing.Tables;
import java.io.IOException;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** Overlaying, dragging and excluding on a data set's chart, in a real browser. */
class ExclusionIT {
    private static final int STEPS = 100 * 144;

    @Test
    void aDragExcludesThoseDaysOfWhatIsShown() throws IOException {
        try (PackagedServer server = new PackagedServer("h2", true);
                Chromium browser = new Chromium(server.base())) {
            server.start();
            ApiClient script = server.admin();
            String dataset = "/datasets/"
                    + script.upload(
                            script.newProject(),
                            "scada",
                            Tables.rows(
                                    "Turbine,Time,Wind speed,Power (kW)",
                                    3 * STEPS,
                                    row -> "T" + (1 + row / STEPS) + "," + Tables.stamp(row % STEPS) + ","
                                            + Tables.speedMs(row) + "," + Tables.powerKw(row)));
            Page page = browser.page();
            browser.signIn(PackagedServer.EMAIL);
            page.navigate(dataset);

            page.locator(".picks").getByLabel("T3").check();
            page.locator(".picks").getByLabel("Power (kW)").check();
            page.waitForSelector("figure:has(.key :text('T3')) [aria-label='Wind speed, Power (kW) over time'] canvas");
            drag(page, "2020-02-10T12:00:00Z", "2020-02-20T12:00:00Z");
            page.keyboard().type("Grid works");
            page.getByLabel("Only T1, T3").check();
            browser.requirePhoneFit();
            browser.press("Exclude");

            page.locator(".key").getByText("Excluded").waitFor();
            JsonNode stored = script.get(dataset + "/mapping").json().at("/mapping/exclusions");
            assertThat(stored)
                    .hasToString(
                            "[{\"from\":\"2020-02-10\",\"to\":\"2020-02-20\",\"reason\":\"Grid works\",\"units\":[\"T1\",\"T3\"]}]");
            assertThat(page.locator(".key").innerText()).contains("T1", "T3").doesNotContain("T2");
            assertThat(browser.scriptErrors()).isEmpty();
        }
    }

    /** ECharts says where it has drawn the two times. */
    private static void drag(Page page, String from, String to) {
        Locator chart = page.locator(".timeline");
        chart.scrollIntoViewIfNeeded();
        BoundingBox box = chart.boundingBox();
        page.mouse().move(box.x + pixelOf(chart, from), box.y + 80);
        page.mouse().down();
        page.mouse().move(box.x + pixelOf(chart, to), box.y + 90, new Mouse.MoveOptions().setSteps(5));
        page.mouse().up();
    }

    private static double pixelOf(Locator chart, String time) {
        return ((Number) chart.evaluate(
                        "(place, time) => echarts.getInstanceByDom(place).convertToPixel({ xAxisIndex: 0 }, time)",
                        (double) Instant.parse(time).toEpochMilli()))
                .doubleValue();
    }
}
