package io.extremum.problem.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.solve.Status;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class JsonTest {
    record Item(
            @Nullable Numbers upper,
            @JsonAlias("value") @Nullable Double start,
            @Nullable Integer size) {
        Item {
            if (size != null && size < 1) {
                throw InvalidInputException.at("/size", "must be positive");
            }
        }
    }

    record Either(Item item) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Either of(JsonNode node) {
            return new Either(
                    node.isNumber() ? new Item(null, node.doubleValue(), null) : Json.convert(node, Item.class, ""));
        }
    }

    record Request(
            Map<String, Item> items,
            @JsonProperty("A") double @Nullable [][] a,
            @Nullable Status status,
            @Nullable List<@Nullable Double> gaps,
            @Nullable Either end,
            @Nullable Formula rate,
            @Nullable Boolean flag) {}

    private static Request read(String json) {
        return Json.readBody(json.replace('\'', '"').getBytes(UTF_8), Request.class)
                .request();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'itms': {}}                              | /itms: unknown field 'itms'; did you mean 'items'?
            {}                                        | /items: the field 'items' is required
            {'items': {'a/b': {'uper': 1}}}           | /items/a~1b/uper: unknown field 'uper'; did you mean 'upper'?
            {'items': {'x': {}, 'x': {}}}             | /items/x: the field 'x' is repeated
            {'items': {'x': null}}                    | /items/x: must not be null
            {'items': {'x': 3}}                       | /items/x: expected an object, but found 3
            {'items': {'x': {'size': 0}}}             | /items/x/size: must be positive
            {'items': {'x': {'size': 1.5}}}           | /items/x/size: expected a whole number, but found 1.5
            {'items': {'x': {'size': 1e18}}}          | /items/x/size: expected a whole number of magnitude at most
            {'items': {'x': {'start': '1'}}}          | /items/x/start: expected a number, but found the string '1'
            {'items': {'x': {'start': 1e999}}}        | /items/x/start: the number is too large
            {'items': {'x': {'start': 1, 'value': 2}}}| /items/x/value: repeats 'start'
            {'items': {'x': {'upper': [[1, 2], [3]]}}}| /items/x/upper/1: this row has 1 entries, but the first has 2
            {'items': []}                             | /items: expected an object, but found an array
            {'items': {}, 'A': [[1], [2, null]]}      | /A/1/1: expected a number, but found null
            {'items': {}, 'A': [[1], null]}           | /A/1: must not be null
            {'items': {}, 'status': 'optiml'}         | did you mean 'optimal'?
            {'items': {}, 'end': {'sise': 1}}         | /end/sise: unknown field 'sise'; did you mean 'size'?
            {'items': {}, 'flag': 1}                  | /flag: expected true or false, but found 1
            {'items': {}, 'rate': [1]}                | /rate: expected a number or an expression
            {'items': {}} {}                          | more text follows
            {'items': {'x': {'start': NaN}}}          | malformed JSON at line 1
            {'items': {                               | ends too early
            [1]                                       | expected an object, but found an array
            """)
    void namesThePlaceAndTheCause(String json, String fault) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(fault);
    }

    @Test
    void readsEveryFormOfAValue() {
        Request request = read("""
                {'items': {'x': {'upper': [1, null, 'inf', 1e20], 'value': 2, 'size': 4.0}}, 'A': [[1, 2]],
                 'status': 'Time-Limit', 'gaps': [null], 'end': 3, 'rate': 0.1, 'options': {'any': 1}}""");
        Item x = request.items().get("x");
        double inf = Double.POSITIVE_INFINITY;
        assertThat(x.upper().upperBounds(x.size(), "")).containsExactly(1, inf, inf, inf);
        assertThat(x.start()).isEqualTo(2);
        assertThat(request.a()[0]).containsExactly(1, 2);
        assertThat(request.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(request.end().item().start()).isEqualTo(3);
        assertThat(request.rate().text()).isEqualTo("0.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsUnicodeWithAndWithoutAByteOrderMark(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] body = (mark + "\r\n{\"items\": {\"größe\": {}}}").getBytes(Charset.forName(encoding));
            assertThat(Json.isJson(body)).isTrue();
            assertThat(Json.read(body, Request.class).items()).containsOnlyKeys("größe");
        }
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> read("{'end': " + "[".repeat(200_000))).hasMessageContaining("deeper than the limit");
    }

    record Answer(
            Status status,
            double one,
            double[] many,
            Numbers shaped,
            @Nullable String absent) {}

    @Test
    void writesWhatIsNotFiniteAsNullAndReadsItBackAsNaN() {
        Numbers shaped = new Numbers(List.of(2, 1), new double[] {-0.0, Double.NaN});
        byte[] json = Json.write(new Answer(Status.TIME_LIMIT, Double.NaN, new double[] {1, 1 / 0.0}, shaped, null));
        assertThat(new String(json, UTF_8))
                .isEqualTo("{\"status\":\"time-limit\",\"one\":null,\"many\":[1.0,null],\"shaped\":[[0.0],[null]]}");
        Answer back = Json.readLeniently(json, Answer.class, "");
        assertThat(back.one()).isNaN();
        assertThat(back.many()[1]).isNaN();
    }
}
