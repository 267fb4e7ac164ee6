package dev.poyraz;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.poyraz.testing.Chromium;
import dev.poyraz.testing.PackagedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

/** An investor goes from pasted coordinates, through a stand-in for NASA, to a ranked map and a PDF. */
class InvestorIT {
    @Test
    void fromCoordinatesToARankedMapAndAPdf() throws IOException {
        try (PackagedServer server = new PackagedServer("h2", true);
                Chromium browser = new Chromium(server.base())) {
            server.start();
            Page page = browser.page();
            browser.signIn(PackagedServer.EMAIL);
            browser.type("Name", "Aegean");
            browser.press("Create project");
            browser.press("Start from coordinates");
            browser.type("Coordinates", "38.3, 26.3, Çeşme\nAlaçatı\t38,28\t26,37\n40°09'N 26°25'E Çanakkale");
            page.waitForSelector(
                    "#site-picker title:has-text('Çanakkale')",
                    new Page.WaitForSelectorOptions()
                            .setState(com.microsoft.playwright.options.WaitForSelectorState.ATTACHED));
            page.locator("#site-picker svg").click(new Locator.ClickOptions().setPosition(450, 250));
            assertThat(page.inputValue("[name=points]").lines())
                    .hasSize(4)
                    .last()
                    .asString()
                    .matches("3[78]\\.\\d\\d, 2[78]\\.\\d\\d");
            browser.type("Rated power", "3600");
            browser.type("Rotor diameter", "126");
            browser.type("Hub height", "100");
            page.getByText("Costs and price").click();
            browser.type("Capital cost", "1400");
            browser.type("Price per MWh", "70");
            browser.type("Currency", "EUR");
            page.getByText("Years and resolution").click();
            browser.type("First year", "2023");
            browser.type("Last year", "2024");
            browser.requirePhoneFit();
            browser.screenshot("coordinates");
            browser.press("Run");

            page.getByText("Site assessment of 4 sites").click();
            assertThat(page.locator(".finding").innerText())
                    .contains("The best of 4 sites is Çanakkale", "P90", "pay back", "screening");
            assertThat(page.locator(".warnings").innerText()).contains("same NASA grid cell", "Çeşme and Alaçatı");
            page.selectOption("#measure", "payback");
            page.waitForSelector("svg[aria-label='The sites by Payback (years)']");
            page.getByLabel("1. Çanakkale").check();
            page.waitForSelector("#comparison input[checked]");
            page.getByLabel("Çeşme").check();
            page.getByText("Çanakkale and Çeşme differ in energy").waitFor();
            browser.requirePhoneFit();
            browser.screenshot("ranking");
            byte[] pdf = browser.download("PDF");
            Files.write(Path.of("target/screenshots/investor.pdf"), pdf);

            try (PDDocument document = Loader.loadPDF(pdf)) {
                assertThat(text(document, 1)).contains("P90", "The sites by P50");
                assertThat(text(document, 2)).contains("Summary for investors", "Screening", "4. ");
                assertThat(text(document, 3)).contains("How far to trust this");
            }
            assertThat(browser.scriptErrors()).isEmpty();
            assertThat(server.log()).doesNotContain("ERROR", "WARN");
        }
    }

    private static String text(PDDocument document, int page) throws IOException {
        PDFTextStripper reader = new PDFTextStripper();
        reader.setStartPage(page);
        reader.setEndPage(page);
        return reader.getText(document);
    }
}
