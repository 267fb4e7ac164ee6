package dev.poyraz.web;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.poyraz.testing.ApiClient;
import dev.poyraz.testing.ApplicationTest;
import dev.poyraz.testing.Multipart;
import dev.poyraz.testing.PageClient;
import dev.poyraz.testing.Reply;
import dev.poyraz.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** Walks all routes, found by reflection, so that a new one is checked without being listed. */
@QuarkusTest
class EveryRouteTest extends ApplicationTest {
    private static final Set<String> PUBLIC = Set.of("/login", "/setup");

    private record Route(String verb, String template, Method method) {
        boolean api() {
            return template.startsWith(Api.ROOT);
        }

        boolean multipart() {
            Consumes consumes = method.getAnnotation(Consumes.class);
            return consumes != null && consumes.value()[0].startsWith("multipart");
        }

        @Override
        public String toString() {
            return verb + " " + template;
        }
    }

    private static final List<Route> ROUTES = ReflectionSupport.findAllClassesInClasspathRoot(
                    java.nio.file.Path.of("target/classes").toUri(),
                    type -> type.isAnnotationPresent(Path.class),
                    name -> true)
            .stream()
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .flatMap(EveryRouteTest::routeOf)
            .toList();

    private final Map<String, String> values = new HashMap<>();
    private ApiClient owner;
    private String assessment;
    private String audit;
    private String resource;

    private static Stream<Route> routeOf(Method method) {
        Path own = method.getAnnotation(Path.class);
        String template = (method.getDeclaringClass().getAnnotation(Path.class).value()
                        + (own == null ? "" : "/" + own.value()))
                .replace("//", "/");
        return Arrays.stream(method.getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .map(verb -> new Route(verb.value(), template, method));
    }

    @BeforeEach
    void fillAProject() {
        owner = newUser();
        String project = owner.newProject();
        String dataset = owner.upload(project, "climate", Samples.monthly());
        values.put("projects", project);
        values.put("datasets", dataset);
        values.put(
                "files",
                owner.get("/datasets/" + dataset).json().at("/files/0/id").asText());
        assessment = owner.run(project, "site-assessment", Samples.assessment(dataset))
                .get("id")
                .asText();
        String scada = IntStream.range(0, 72)
                .mapToObj(hour -> LocalDateTime.of(2024, 1, 15, 0, 0).plusHours(hour) + "," + (100 + hour % 9 * 100)
                        + "," + (4 + hour % 9))
                .collect(Collectors.joining("\n", "Time,Power (kW),Wind speed (m/s)\n", ""));
        audit = owner.run(project, "audit", Map.of("datasetId", owner.upload(project, "scada", scada)))
                .get("id")
                .asText();
        resource = owner.run(
                        project,
                        "wind-resource",
                        Map.of(
                                "datasetId",
                                owner.upload(
                                        project,
                                        "climate",
                                        Samples.hourly(
                                                "WS50M,WD50M",
                                                "2021-01-01",
                                                "2021-01-02",
                                                time -> "8," + time.getHour()))))
                .get("id")
                .asText();
        values.put("attachments", "frequencies.tab");
        values.put("runs", assessment);
        values.put("pages", "1");
        values.put("tokens", owner.get("/tokens").json().at("/items/0/id").asText());
        values.put("versions", "1");
        values.put("analyses", "site-assessment");
        values.put("charts", "power-curve");
    }

    @Test
    void theOwnerCanReadEverything() {
        PageClient browser = browserOf(owner);

        assertThat(ROUTES)
                .filteredOn(route -> route.verb().equals("GET")
                        && route.template().contains("{")
                        && !route.template().endsWith("/predict"))
                .hasSizeGreaterThan(20)
                .allSatisfy(route ->
                        assertThat(call(route, owner, browser, "").status()).isIn(200, 204, 303));
    }

    @Test
    void anotherUserFindsNothingEvenAsAnAdmin() {
        ApiClient other = ApiClient.signIn(base, "admin@example.org", PASSWORD);
        PageClient browser = browserOf(other);
        String token = browser.token("/tokens");

        assertThat(ROUTES)
                .filteredOn(route -> route.template().contains("{"))
                .allSatisfy(route ->
                        assertThat(call(route, other, browser, token).status()).isEqualTo(404));
        assertThat(other.get("/projects").text()).doesNotContain(values.get("projects"));
        assertThat(other.request(other.newProject(), "site-assessment", Samples.assessment(values.get("datasets")))
                        .problem(422))
                .contains("not in this project");
    }

    @Test
    void aStrangerIsAskedToSignIn() {
        ApiClient script = new ApiClient(base, "", "Bearer none");
        PageClient browser = new PageClient(base);
        String token = browser.token("/login");

        assertThat(ROUTES)
                .filteredOn(route -> !PUBLIC.contains(route.template()))
                .allSatisfy(route -> {
                    Reply reply = call(route, script, browser, token);
                    assertThat(reply.status() + reply.header("Location")).startsWith(route.api() ? "401" : "303/login");
                });
    }

    @Test
    void noFormWorksWithoutItsToken() {
        PageClient browser = browserOf(owner);

        assertThat(ROUTES)
                .filteredOn(route -> !route.api() && !route.verb().equals("GET"))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(
                                call(route, owner, browser, "forged").status())
                        .isEqualTo(403));
    }

    @Test
    void openApiDescribesExactlyTheApi() {
        JsonNode document =
                new PageClient(base).get("/q/openapi?format=json").ok().json();
        List<String> described = new ArrayList<>();
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(verb -> described.add(verb.toUpperCase(Locale.ROOT) + " " + path.getKey())));

        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(
                        ROUTES.stream().filter(Route::api).map(Route::toString).toList());
        assertThat(document.findValuesAsText("$ref"))
                .allSatisfy(reference -> assertThat(
                                document.at(reference.substring(1)).isMissingNode())
                        .isFalse());
        assertThat(document.at("/components/schemas/SiteAssessmentParameters/properties")
                        .has("hubHeightM"))
                .isTrue();
        assertThat(document.at("/components/schemas/DatasetKind/enum").toString())
                .contains("power-curve");
    }

    @Test
    void malformedRequestsGetProblemDocuments() {
        assertThat(owner.send("POST", "/projects", "{\"name\": ").problem(422)).contains("not valid JSON at line 1");
        assertThat(owner.send("POST", "/projects", "[]").problem(422)).contains("must be an object");
        assertThat(owner.send("POST", "/projects", "").problem(422)).contains("no body");
        assertThat(owner.send("POST", "/projects", Map.of("name", "x".repeat(201)))
                        .problem(422))
                .contains("201 characters");
        assertThat(owner.send("/projects", new Multipart().field("name", "x")).problem(415))
                .contains("Content-Type");
        assertThat(owner.get("/runs/%00").problem(404)).contains("does not exist");
        assertThat(owner.get("/nothing").problem(404)).contains("nothing at this address");
    }

    /** Each placeholder takes the value for the path segment before it. */
    private Reply call(Route route, ApiClient script, PageClient browser, String formToken) {
        values.put(
                "runs",
                route.template().contains("/pages/")
                        ? audit
                        : route.template().contains("/attachments/") ? resource : assessment);
        values.put("tables", route.template().contains("/runs/") ? "months" : "columns");
        String path = Pattern.compile("(\\w+)/\\{\\w+}")
                .matcher(route.template())
                .replaceAll(
                        found -> found.group(1) + "/" + requireNonNull(values.get(found.group(1)), route.toString()));
        Multipart upload = new Multipart()
                .field("csrf", formToken)
                .field("kind", "climate")
                .file("a.csv", Samples.monthly());
        if (!route.api()) {
            return route.verb().equals("GET")
                    ? browser.get(path)
                    : route.multipart()
                            ? browser.post(path, upload)
                            : browser.post(path, "csrf", formToken, "name", "x");
        }
        path = path.substring(Api.ROOT.length());
        Object body = route.method().isAnnotationPresent(Consumes.class)
                ? path.endsWith("/runs") ? Map.of("kind", "site-assessment") : Map.of()
                : null;
        return route.multipart() ? script.send(path, upload) : script.send(route.verb(), path, body);
    }
}
