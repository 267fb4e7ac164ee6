package dev.poyraz.analysis.site;

import dev.poyraz.science.exergy.MengiMetlek;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Sums of Mengi and Metlek's terms over some records. Their means are plain ones, as in the paper. */
final class PublishedSums {
    private int records;
    private int ratios;
    private double maximumKw;
    private double producedKw;
    private double thermalKw;
    private double pressureKw;
    private double energyRatios;
    private double exergyRatios;

    void add(MengiMetlek.Terms terms) {
        records++;
        maximumKw += terms.maximumKw();
        producedKw += terms.producedKw();
        thermalKw += terms.thermalKw();
        pressureKw += terms.pressureKw();
        if (terms.maximumKw() > 0) {
            ratios++;
            energyRatios += terms.producedKw() / terms.maximumKw();
            exergyRatios += terms.exergyKw() / terms.maximumKw();
        }
    }

    static SiteResult.Published mean(List<PublishedSums> parts) {
        int records = parts.stream().mapToInt(part -> part.records).sum();
        int ratios = parts.stream().mapToInt(part -> part.ratios).sum();
        ToDoubleFunction<ToDoubleFunction<PublishedSums>> sum =
                term -> parts.stream().mapToDouble(term).sum();
        return new SiteResult.Published(
                sum.applyAsDouble(part -> part.producedKw + part.thermalKw + part.pressureKw) / records,
                sum.applyAsDouble(part -> part.maximumKw) / records,
                sum.applyAsDouble(part -> part.producedKw) / records,
                ratios == 0 ? null : sum.applyAsDouble(part -> part.energyRatios) / ratios,
                ratios == 0 ? null : sum.applyAsDouble(part -> part.exergyRatios) / ratios,
                sum.applyAsDouble(part -> part.thermalKw) / records,
                sum.applyAsDouble(part -> part.pressureKw) / records,
                records - ratios);
    }
}
