package io.extremum.problem.control;

import static io.extremum.problem.control.Requests.CART;
import static io.extremum.problem.control.Requests.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.extremum.engine.input.LimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'minimize': 'integral(u^2)' | /horizon | an 'end' is needed
            'horizon': {'end': 1}, 'minimize': 'u^2' | /minimize | inside integral
            'horizon': {'end': 1}, 'minimize': 'total(u^2)' | /minimize | write integral
            'horizon': {'end': 1}, 'minimize': '1', 'maximize': '1' | /maximize | not both
            'horizon': {'end': 1}, 'constraints': ['at(2, x) == 0'] | /constraints/0 | outside the horizon
            'horizon': {'end': 1}, 'options': {'intervals': 0} | /options/intervals | at least 1
            'horizon': {'end': 1}, 'options': {'grid': [0, 2, 1]} | /options/grid/2 | ascend
            'horizon': {'end': 1}, 'parameters': {'n': {'integer': true}} | /parameters/n | continuous
            'stages': [{'name': 'a'}, {'name': 'a'}] | /stages/1/name | also named
            'stages': [{'jump': {'x': '0'}}] | /stages/0/jump/x | first stage
            'stages': [{}, {'jump': {'xx': '0'}}] | /stages/1/jump/xx | did you mean 'x'
            'stages': [{}, {'jump': {'x': 'u'}}] | /stages/1/jump/x | may use only
            'stages': [{}, {'states': {'x': {'initial': 0}}}] | /stages/1/states/x/initial | 'jump'
            'stages': [{'name': 'burn'}], 'minimize': 'final(bunr, x)' | /minimize | did you mean 'burn'
            'stages': [{}, {}], 'constraints': ['at(1, x) == 0'] | /constraints/0 | final(stage
            'stages': [{'duration': 1}], 'horizon': {'end': 2} | /horizon | the stages end at 1
            """)
    void namesThePlaceAndTheCause(String fields, String pointer, String cause) {
        assertThat(request(CART + "'controls': {'u': {}}, " + fields).refusal()).contains(pointer, cause);
    }

    @Test
    void collocationNeedsContinuousTime() {
        assertThat(request("'states': {'x': {'next': 'x'}}, 'horizon': {'steps': 2}")
                        .option("method", "collocation")
                        .refusal())
                .contains("/options/method", "multiple-shooting");
    }

    @Test
    void tooManyIntervalsAreRefusedBeforeAnythingIsAllocated() {
        assertThatThrownBy(request(CART + "'controls': {'u': {}}, 'horizon': {'end': 1}")
                        .option("intervals", 2_000_000_000)::prepare)
                .isInstanceOf(LimitException.class);
    }
}
