package io.windlass.feed.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlass.wind.Scenarios;
import org.junit.jupiter.api.Test;

class ScorerTest {
    private static final double NONE = Double.NaN;

    @Test
    void crpsIsTheMeanErrorLessHalfTheMeanSpread() {
        Scenarios forecast = new Scenarios(new double[] {0.75, 0.25}, new double[][][] {{{30}}, {{10}}});
        Skill.Scores scores =
                score(forecast, new double[][] {{14}}, new double[][] {{34}}, 8).overall();
        // E|X − y| = 0.75 · 16 + 0.25 · 4, and E|X − X′| = 2 · 0.75 · 0.25 · 20.
        assertThat(scores.crpsMw()).isCloseTo(13 - 3.75, within(1e-12));
        assertThat(scores.crpsRatio()).isCloseTo(9.25 / 20, within(1e-12));
        assertThat(scores.persistenceErrorMw()).isEqualTo(6);
    }

    @Test
    void bandsLieBetweenTheMiddlesOfTheMembersSlices() {
        Ensemble ensemble = new Ensemble(new double[] {0, 10, 20, 30, 40}, new double[] {0.2, 0.2, 0.2, 0.2, 0.2});
        assertThat(ensemble.quantileMw(0.25)).isCloseTo(7.5, within(1e-12));
        assertThat(ensemble.bandHolds(0.5, 7)).isFalse();
        assertThat(ensemble.bandHolds(0.5, 32)).isTrue();
        assertThat(ensemble.bandHolds(0.9, 41)).isFalse();
    }

    @Test
    void pathScoresTellDependenceApartWhereCrpsCannot() {
        double[][] observedMw = {{0}, {0}};
        double[][] noPoint = {{NONE}, {NONE}};
        double[] even = {0.5, 0.5};
        Skill together = score(new Scenarios(even, new double[][][] {{{0}, {0}}, {{9}, {9}}}), observedMw, noPoint, 0);
        Skill opposed = score(new Scenarios(even, new double[][][] {{{0}, {9}}, {{9}, {0}}}), observedMw, noPoint, 0);
        assertThat(together.overall().crpsMw()).isEqualTo(opposed.overall().crpsMw());
        double diagonal = 9 * Math.sqrt(2);
        assertThat(together.energyScoreMw()).isCloseTo(diagonal / 2 - diagonal / 4, within(1e-12));
        assertThat(opposed.energyScoreMw()).isCloseTo(9 - diagonal / 4, within(1e-12));
        assertThat(together.variogramScoreMw()).isZero();
        assertThat(opposed.variogramScoreMw()).isEqualTo(9);
        assertThat(opposed.overall().crpsRatio()).isNull();
    }

    @Test
    void aTieIsSharedAmongRanksAndAGapIsLeftOut() {
        Scenarios forecast = new Scenarios(new double[] {0.5, 0.5}, new double[][][] {{{0}, {1}}, {{5}, {2}}});
        Skill skill = score(forecast, new double[][] {{0}, {NONE}}, new double[][] {{1}, {1}}, NONE);
        assertThat(skill.rankHistogram()).containsExactly(0.5, 0.5, 0);
        assertThat(skill.byLead()).hasSize(1);
        assertThat(skill.energyScoreMw()).isNull();
    }

    private static Skill score(Scenarios forecast, double[][] observedMw, double[][] pointMw, double lastMw) {
        Scorer scorer = new Scorer();
        scorer.add(forecast, observedMw, pointMw, new double[] {lastMw});
        return scorer.skill().orElseThrow();
    }
}
