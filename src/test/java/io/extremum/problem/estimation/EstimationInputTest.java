package io.extremum.problem.estimation;

import static io.extremum.problem.estimation.Fits.DECAY;
import static io.extremum.problem.estimation.Fits.assertClose;
import static io.extremum.problem.estimation.Fits.decayData;
import static io.extremum.problem.estimation.Fits.optimal;
import static io.extremum.problem.estimation.Fits.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.problem.Solving.Solved;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimationInputTest {
    private static final String CLEAN = "t,x\n1,1.02\n2,0.47\n3,0.26\n5,0.05\n";

    private static Solved fromFile(String text, Charset charset) {
        return optimal(request(DECAY).part("data", text.getBytes(charset)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Batch 4\r\n\r\nTime (h);X [mol/l];note\r\n1;1,02;ok\r\n2;0,47;\r\n3;0,26;trüb\r\n5;0,05;\r\n",
                "X\tT\n0.05\t5\n1.02\t1\n\t4\n0.26\t3\n0.47\t2\n",
            })
    void aFileAsPeopleSaveItGivesTheSameFit(String text) {
        double clean = fromFile(CLEAN, StandardCharsets.UTF_8).number("parameters.k");
        assertThat(fromFile(text, StandardCharsets.UTF_16).number("parameters.k"))
                .isEqualTo(clean);
    }

    @Test
    void theStateTAndTheTimeStayApart() {
        String model = DECAY.replace("x", "T");
        Solved got = optimal(model, "\"data\": {\"t\": [1, 2], \"T\": [8, 4]}");
        assertClose(got.number("parameters.k"), Math.log(2), 1e-8);
        assertThat(request(model, "\"data\": {\"T\": [8, 4]}").refusal()).contains("no column 't'");
    }

    @Test
    void anElementOfAnArrayIsObservedByItsOwnColumnOnly() {
        Solved got = optimal("""
                "states": {"x": {"size": 3, "rate": "-(i + 1)*k*x[i] for i in 0..2", "initial": 1}}, "parameters": {"k": {}},
                "data": {"t": [1], "x[1]": [0.25], "xx": [3]}""");
        assertClose(got.number("parameters.k"), Math.log(2), 1e-8);
        assertThat(got.at("warnings").toString()).contains("not fitted", "'xx'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "confidence": 0.9                                                  | /data | a table is needed
            "data": {"t": [1], "y": [1]}                                       | /data | no column is named like
            "data": {"t": [1], "x": [null]}                                    | /data | no measurement
            "data": {"t": [1, null], "x": [1, 2]}                              | row 2 | needs its time
            "data": {"t": [-1], "x": [1]}                                      | row 1 | horizon.start
            "data": {"t": [1], "x": [0]}, "sigma": "0.1*x"                     | /sigma | above 0
            "data": {"t": [1], "x": [1]}, "sigma": "k"                         | /sigma | would gain
            "data": {"t": [1], "x": [1]}, "controls": {"u": {}}                | /controls/u | what the input was
            "data": {"t": [1], "x": [1]}, "constraints": ["x == 1"]            | /constraints/0 | whole path
            "data": {"t": [1], "x": [1]}, "constraints": ["at(2, x) == 1"]     | /constraints/0 | last sample
            "data": {"t": [1], "x": [1]}, "profile": ["kk"]                    | /profile/0 | did you mean
            "data": {"t": [1], "x": [1]}, "predict": {"t": [-1]}               | /predict | from the start
            "data": {"t": [1], "x": [1]}, "experiments": [{}, {}]              | /data | experimentColumn
            "data": {"t": [1], "x": [1], "e": [2]}, "experiments": [{}], "experimentColumn": "e" | /experiments/0 | no rows
            "experiments": [{"times": [1]}]                                    | /experiments/0/data | needs its measurements
            "experiments": [{"constants": {"c": 1}, "data": "t,x\\n1,1"}]      | /experiments/0/constants/c | no constant
            "data": {"t": [1], "x": [1]}, "loss": "absolute", "options": {"method": "collocation"} | /options/method | single-shooting
            """)
    void aFaultIsNamedWithItsPlace(String fields, String place, String cause) {
        assertThat(request(DECAY, fields).refusal()).contains(place, cause);
    }

    @Test
    void collocationRefusesAJumpThatMoves() {
        assertThat(request(DECAY.replace("-k*x", "if(t < k, 1, 0)"), decayData())
                        .option("method", "collocation")
                        .refusal())
                .contains("jump", "multiple-shooting");
    }

    @Test
    void theLogScaleNeedsAPositiveStart() {
        assertThat(request(DECAY.replace("\"start\": 1", "\"start\": 0, \"scale\": \"log\""), decayData())
                        .refusal())
                .contains("/parameters/k", "above 0");
    }
}
