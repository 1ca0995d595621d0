package io.extremum.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    private static double parse(String text) {
        return Decimals.parse("7" + text + "7", 1, text.length() + 1);
    }

    @Test
    void agreesWithTheJdkToTheLastBit() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(22), 0, 10).forEach(text::append);
            text.insert(random.nextInt(text.length() + 1), '.');
            text.append(random.nextBoolean() ? "" : "e" + (random.nextInt(70) - 35));
            assertEquals(Double.parseDouble(text.toString()), parse(text.toString()), text::toString);
        }
    }

    @ParameterizedTest
    @CsvSource({"1.0D3,1000", "-2d-1,-0.2", "+.5,0.5", "1D+30,1e30", "-0,0", "-INF,-Infinity", "1e99999999999,Infinity"
    })
    void readsTheSpellingsOfModelFiles(String text, double value) {
        assertEquals(value, parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "e5", "1e", "1e+", "1,5", "1.2.3", "0x10", "1f", "1d", "NaN", "infinite"})
    void anythingElseIsNoNumber(String text) {
        assertEquals(Double.NaN, parse(text));
    }
}
