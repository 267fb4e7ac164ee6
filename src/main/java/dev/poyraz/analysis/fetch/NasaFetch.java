package dev.poyraz.analysis.fetch;

import dev.poyraz.dataset.DatasetKind;
import dev.poyraz.dataset.DatasetSource;
import dev.poyraz.platform.Digits;
import dev.poyraz.platform.DurableFiles;
import dev.poyraz.platform.Refusal;
import dev.poyraz.reading.mapping.Mapping;
import dev.poyraz.report.Report;
import dev.poyraz.report.Section;
import dev.poyraz.report.Table;
import dev.poyraz.run.Analysis;
import dev.poyraz.run.AnalysisForm;
import dev.poyraz.run.Progress;
import dev.poyraz.series.Days;
import dev.poyraz.siting.SiteParameters;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Makes a climate data set from coordinates, and queues what was asked of it. */
@ApplicationScoped
@Priority(80)
public class NasaFetch implements Analysis<FetchParameters> {
    private final FetchForm form;
    private final PowerService service;
    private final Analysis<SiteParameters> assessment;

    /** The new data set and runs are the run's products. */
    @Schema(name = "NasaPowerResult")
    public record Result(
            int requests,
            @Schema(description = "Of the oldest reply") LocalDate accessed,
            List<String> addresses) {}

    NasaFetch(FetchForm form, PowerService service, Analysis<SiteParameters> assessment) {
        this.form = form;
        this.service = service;
        this.assessment = assessment;
    }

    @Override
    public String kind() {
        return "nasa-power";
    }

    @Override
    public String title() {
        return "Sites from coordinates";
    }

    @Override
    public String question() {
        return "Which of these places is worth measuring? NASA's climate data are fetched for you.";
    }

    @Override
    public Class<FetchParameters> parameterType() {
        return FetchParameters.class;
    }

    @Override
    public AnalysisForm<FetchParameters> form() {
        return form;
    }

    @Override
    public Plan<FetchParameters> plan(FetchParameters asked, DatasetSource datasets) {
        Order order = order(asked);
        SiteParameters then = asked.assessment();
        if (then != null) {
            Refusal.require(
                    then.datasetId() == null && then.sites() == null,
                    "assessment",
                    "The assessment takes all of the new data set, so it names no data set or sites.");
            assessment.checkWithoutData(then, datasets);
            Days days = Days.askedIn(then);
            Refusal.require(
                    (days.from() == null || days.from().getYear() <= order.lastYear())
                            && (days.to() == null || days.to().getYear() >= order.firstYear()),
                    "from",
                    "The assessment is of the records " + days.inWords() + ", but the years " + order.firstYear()
                            + " to " + order.lastYear() + " are fetched.");
        }
        return new Plan<>(
                asked.preset() != null
                        ? asked
                        : new FetchParameters(
                                asked.points(),
                                asked.box(),
                                asked.resolution(),
                                order.firstYear(),
                                order.lastYear(),
                                then,
                                null),
                order.title());
    }

    @Override
    public Outcome compute(FetchParameters parameters, DatasetSource datasets, Progress progress) {
        Order order = order(parameters);
        service.forgetOldReplies();
        Map<Piece, PowerService.Reply> replies = new LinkedHashMap<>();
        for (Piece piece : order.pieces()) {
            replies.put(
                    piece,
                    service.fetch(
                            piece,
                            doing -> progress.reached(
                                    0.95 * replies.size() / order.pieces().size(),
                                    doing + ", request " + (replies.size() + 1) + " of "
                                            + order.pieces().size())));
        }
        Result result = new Result(
                replies.size(),
                LocalDate.ofInstant(
                        Collections.min(replies.values().stream()
                                .map(PowerService.Reply::fetchedAt)
                                .toList()),
                        ZoneOffset.UTC),
                order.pieces().stream().map(service::address).toList());
        SiteParameters then = resolved(parameters).assessment();
        return new Outcome(result, report(order, replies, result, then != null), Map.of(), products -> {
            Map<String, DurableFiles.Content> files = new LinkedHashMap<>();
            Map<String, String> names = new HashMap<>();
            replies.forEach((piece, reply) -> {
                files.put(piece.fileName(), out -> Files.copy(reply.file(), out));
                Optional.ofNullable(piece.siteName()).ifPresent(name -> names.put(piece.fileName(), name));
            });
            String id = products.dataset(
                            DatasetKind.CLIMATE,
                            order.title() + ", accessed " + result.accessed(),
                            files,
                            Mapping.of(mapping -> mapping.unitNames = names.isEmpty() ? null : names))
                    .id();
            if (then != null) {
                products.run(assessment, then.on(id));
            }
            if (parameters.preset() != null) {
                products.run("surrogate", ExergyStudy.surrogate(id));
            }
        });
    }

    @Override
    public List<Remedy> remedies(FetchParameters parameters) {
        return order(parameters).pieces().stream()
                .map(piece -> new Remedy("Download " + piece.label(), service.address(piece)))
                .toList();
    }

    private static Order order(FetchParameters asked) {
        return Order.of(resolved(asked), LocalDate.now(ZoneOffset.UTC));
    }

    static FetchParameters resolved(FetchParameters asked) {
        Refusal.require(
                asked.preset() == null
                        || asked.equals(new FetchParameters(null, null, null, null, null, null, ExergyStudy.PRESET)),
                "preset",
                "The only preset is " + ExergyStudy.PRESET + ", and it takes no other parameter.");
        return asked.preset() == null ? asked : ExergyStudy.fetch();
    }

    private Report report(Order order, Map<Piece, PowerService.Reply> replies, Result result, boolean assessed) {
        List<String> warnings = new ArrayList<>(order.warnings());
        replies.entrySet().stream()
                .filter(entry -> !entry.getValue().missing().isEmpty())
                .collect(Collectors.groupingBy(
                        entry -> entry.getValue().missing(),
                        LinkedHashMap::new,
                        Collectors.mapping(entry -> entry.getKey().label(), Collectors.toList())))
                .forEach((codes, labels) -> warnings.add("NASA's reply lacks " + Digits.listed(codes, 5) + " for "
                        + Digits.listed(labels, 3) + ". Analyses say what they assume in its place."));
        return new Report(
                order.title() + " is now a data set of this project."
                        + (assessed ? " Its assessment is linked below." : ""),
                List.of(),
                warnings,
                List.of(Section.titled("Source")
                        .with(
                                "The data are from the Prediction Of Worldwide Energy Resources (POWER) project of NASA's Langley Research Center, under CC BY 4.0, and were accessed on "
                                        + result.accessed()
                                        + ". Its wind is MERRA-2's, on a grid of about 55 km that knows no hills or coasts.")
                        .with(Table.of("requests", "Requests", order.pieces())
                                .text("For", Piece::label)
                                .text("Address", service::address)
                                .showing(0)
                                .build())));
    }
}
