package dev.kiruna.report.internal.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven through ChromeDriver's WebDriver protocol on the loopback interface. */
final class Browser implements AutoCloseable {
    static final String ENTER = "\uE007";
    static final String RIGHT = "\uE014";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
    private static final int PATIENCE_MILLIS = 120_000;

    private final Process driver;
    private String address;
    private String page = "";

    private Browser(Process driver) {
        this.driver = driver;
    }

    /** Starts a browser with its profile in this folder, or skips the test where there is none. */
    static Browser start(Path folder) throws IOException, InterruptedException {
        Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<Path> chromedriver = onPath("chromedriver");
        assumeTrue(chromium.isPresent() && chromedriver.isPresent(), "needs chromium and chromedriver on PATH");
        Path log = folder.resolve("chromedriver.log");
        Browser browser = new Browser(new ProcessBuilder(chromedriver.get().toString(), "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start());
        boolean started = false;
        try {
            browser.connect(log, chromium.get(), folder);
            started = true;
            return browser;
        } finally {
            if (!started) {
                browser.stop();
            }
        }
    }

    private static Optional<Path> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(
                                System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private void connect(Path log, Path chromium, Path folder) throws IOException, InterruptedException {
        Matcher port = Pattern.compile("successfully on port (\\d+)\\.").matcher("");
        for (int waited = 0; !port.reset(Files.readString(log)).find(); waited += 20) {
            assertThat(driver.isAlive() && waited < PATIENCE_MILLIS)
                    .as("chromedriver starts: %s", Files.readString(log))
                    .isTrue();
            Thread.sleep(20);
        }
        address = "http://127.0.0.1:" + port.group(1) + "/session";
        List<String> arguments = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1300,1200",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            arguments.add("--no-sandbox");
        }
        Map<String, Object> wanted = Map.of(
                "goog:chromeOptions", Map.of("binary", chromium.toString(), "args", arguments),
                "goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        address += "/"
                + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                        .get("sessionId")
                        .asText();
    }

    /** Opens a file. The logs start afresh. */
    void open(Path file) {
        post("/url", Map.of("url", "about:blank"));
        complaints();
        requests();
        page = file.toUri().toString();
        post("/url", Map.of("url", page));
    }

    void type(String selector, String text) {
        post(element(selector) + "/clear", Map.of());
        post(element(selector) + "/value", Map.of("text", text));
        settle();
    }

    void click(String selector) {
        post(element(selector) + "/click", Map.of());
        settle();
    }

    /** Drags the mouse between two distances from an element's centre. */
    void drag(String selector, int from, int to) {
        run("document.querySelector(arguments[0]).scrollIntoView({block: 'center'})", selector);
        JsonNode origin = find(selector);
        List<Object> moves = List.of(
                Map.of("type", "pointerMove", "origin", origin, "x", from, "y", 0),
                Map.of("type", "pointerDown", "button", 0),
                Map.of("type", "pointerMove", "origin", origin, "x", to, "y", 0),
                Map.of("type", "pointerUp", "button", 0));
        post("/actions", Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", moves))));
        settle();
    }

    /** Rests the mouse at this distance from an element's centre. */
    void hover(String selector, int x) {
        run("document.querySelector(arguments[0]).scrollIntoView({block: 'center'})", selector);
        Object move = Map.of("type", "pointerMove", "origin", find(selector), "x", x, "y", 0);
        post(
                "/actions",
                Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", List.of(move)))));
        settle();
    }

    /** Gives an element the focus, and presses keys. */
    void press(String selector, String keys) {
        post(element(selector) + "/value", Map.of("text", keys));
        settle();
    }

    void back() {
        post("/back", Map.of());
        settle();
    }

    /** Narrows the screen to so many pixels; 0 restores it. */
    void screenWidth(int pixels) {
        Object metrics = Map.of("width", pixels, "height", 800, "deviceScaleFactor", 1, "mobile", false);
        String command = pixels == 0 ? "Emulation.clearDeviceMetricsOverride" : "Emulation.setDeviceMetricsOverride";
        post("/goog/cdp/execute", Map.of("cmd", command, "params", metrics));
        settle();
        settle();
    }

    private void settle() {
        run("return new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
    }

    /** The text of every element that matches, with single spaces. */
    List<String> texts(String selector) {
        List<String> texts = new ArrayList<>();
        run("return [...document.querySelectorAll(arguments[0])].map(node => node.innerText)", selector)
                .forEach(text ->
                        texts.add(text.asText().replaceAll("[\\s\\u00a0]+", " ").strip()));
        return texts;
    }

    JsonNode run(String script, Object... arguments) {
        return post("/execute/sync", Map.of("script", script, "args", arguments));
    }

    /** What the console has shown since the last call, refusals by the security policy included. */
    List<String> complaints() {
        return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
    }

    /** What the page has asked for since the last call, beside itself and data in its own text. */
    List<String> requests() {
        List<String> urls = new ArrayList<>();
        for (JsonNode entry : post("/se/log", Map.of("type", "performance"))) {
            JsonNode event = Pass.parse(entry.get("message").asText()).get("message");
            if (event.get("method").asText().equals("Network.requestWillBeSent")) {
                urls.add(event.at("/params/request/url").asText());
            }
        }
        urls.removeIf(url -> url.startsWith("data:")
                || !page.isEmpty() && URI.create(page).getRawPath().equals(url.replaceFirst("^file://", "")));
        return urls;
    }

    private JsonNode find(String selector) {
        return post("/element", Map.of("using", "css selector", "value", selector));
    }

    private String element(String selector) {
        return "/element/" + find(selector).get(ELEMENT).asText();
    }

    private JsonNode post(String path, Object body) {
        return call("POST", path, body);
    }

    private JsonNode call(String method, String path, Object body) {
        try {
            HttpURLConnection http =
                    (HttpURLConnection) URI.create(address + path).toURL().openConnection(Proxy.NO_PROXY);
            http.setRequestMethod(method);
            http.setReadTimeout(PATIENCE_MILLIS);
            if (body != null) {
                http.setDoOutput(true);
                http.setRequestProperty("Content-Type", "application/json; charset=utf-8");
                JSON.writeValue(http.getOutputStream(), body);
            }
            boolean done = http.getResponseCode() == HttpURLConnection.HTTP_OK;
            JsonNode value = JSON.readTree(done ? http.getInputStream() : http.getErrorStream())
                    .get("value");
            assertThat(done).as("%s %s: %s", path, body, value.path("message")).isTrue();
            return value;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws InterruptedException {
        try {
            call("DELETE", "", null);
        } finally {
            stop();
        }
    }

    private void stop() throws InterruptedException {
        driver.descendants().forEach(ProcessHandle::destroyForcibly);
        driver.destroyForcibly().waitFor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    }
}
