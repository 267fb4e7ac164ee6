package dev.poyraz.testing;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A real, headless browser with one tab. Screenshots go to {@code target/screenshots}. */
public final class Chromium implements AutoCloseable {
    private final Playwright playwright;
    private final Page page;
    private final List<String> scriptErrors = new ArrayList<>();

    public Chromium(URI base) {
        Path executable = Prerequisites.chromium();
        playwright = Playwright.create();
        page = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(executable)
                        .setArgs(List.of("--disable-quic", "--disable-background-networking")))
                .newPage(
                        new Browser.NewPageOptions().setBaseURL(base.toString()).setViewportSize(1200, 860));
        page.setDefaultTimeout(60_000);
        page.onPageError(scriptErrors::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                scriptErrors.add(message.text());
            }
        });
    }

    public Page page() {
        return page;
    }

    public List<String> scriptErrors() {
        return scriptErrors;
    }

    public void press(String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }

    public void signIn(String email) {
        forgetCookies();
        page.navigate("/");
        type("E-mail address", email);
        type("Password", PackagedServer.PASSWORD);
        press("Sign in");
    }

    public void type(String label, String text) {
        page.getByLabel(label)
                .filter(new Locator.FilterOptions().setVisible(true))
                .first()
                .fill(text);
    }

    public byte[] download(String button) throws IOException {
        return Files.readAllBytes(page.waitForDownload(() -> press(button)).path());
    }

    /** Goes on in a browser that nobody has signed in to. */
    public void forgetCookies() {
        page.context().clearCookies();
    }

    public void screenshot(String name) {
        page.screenshot(
                new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of("target/screenshots", name + ".png")));
    }

    /** Fails unless the page fits a phone without scrolling sideways. */
    public void requirePhoneFit() {
        page.setViewportSize(390, 800);
        page.waitForFunction(
                "() => document.documentElement.scrollWidth <= 390",
                null,
                new Page.WaitForFunctionOptions().setTimeout(10_000));
        page.setViewportSize(1200, 860);
    }

    @Override
    public void close() {
        playwright.close();
    }
}
