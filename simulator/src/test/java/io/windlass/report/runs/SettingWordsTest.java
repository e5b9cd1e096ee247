package io.windlass.report.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        load.flexible.flexibility=0.07            | flexibility 7%
        load.flexible[1].upPrice=3                | flexible load 2 up price 3
        wind.scale=1.5                            | wind scale 1.5
        storage.energyMwh=400                     | storage energy 400 MWh
        generators.repairTime=24h                 | generator repair time 24h
        policy=perfect                            | perfect policy
        commitment=                               | no commitment
        commitment={}                             | commitment on
        horizon=                                  | horizon default
        security.outages=[]                       | no N-1 security
        security.outages=[3, 17]                  | N-1 security for lines 3, 17
        security.outages=all                      | N-1 security for all lines
        disturbances.announced=true               | disturbance announced yes
        storage=[{name: Bat, bus: 8, powerMw: 50}] | storage Bat (bus 8, power 50 MW)
        disturbances=[{kind: lineLoss, lines: [4]}] | disturbances line loss (lines 4)
        storage=[{name: a                         | storage [{name: a
        """)
    void aSettingIsSaidInWords(String override, String words) {
        assertThat(SettingWords.ofOverride(override)).isEqualTo(words);
    }

    @Test
    void valuesThatComeToTheSameWordsAreStillToldApart() {
        assertThat(SettingWords.distinct(List.of("a", "b", "a"))).containsExactly("a", "b", "a (2)");
    }
}
