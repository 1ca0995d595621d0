package io.extremum.web.openapi;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Drives a generated client, which does not exist when this class is compiled. */
public final class GeneratedClientUser {
    private static final String PACKAGE = "org.openapitools.client.";

    private GeneratedClientUser() {}

    /** The service's URL, a folder for the jobs as the client read them, and request files in folders named after their kinds. */
    public static void main(String[] arguments) throws ReflectiveOperationException, IOException {
        Object client = Class.forName(PACKAGE + "ApiClient").getConstructor().newInstance();
        call(client, "updateBaseUri", arguments[0]);
        ObjectMapper mapper = (ObjectMapper) call(client, "getObjectMapper");
        for (int k = 2; k < arguments.length; k++) {
            Path file = Path.of(arguments[k]);
            String kind = Stream.of(file.getParent().getFileName().toString().split("-", -1))
                    .map(StringUtils::capitalize)
                    .collect(Collectors.joining());
            Object request = mapper.readValue(file.toFile(), Class.forName(PACKAGE + "model." + kind + "Request"));
            Object queued = call(api(client, kind), "submit" + kind, request);
            Object ended =
                    call(call(api(client, "Jobs"), "getJob", call(queued, "getId"), 100.0), "get" + kind + "Job");
            mapper.writeValue(Path.of(arguments[1], (k - 2) + ".json").toFile(), ended);
        }
    }

    private static Object api(Object client, String name) throws ReflectiveOperationException {
        return Class.forName(PACKAGE + "api." + name + "Api")
                .getConstructor(client.getClass())
                .newInstance(client);
    }

    /** Calls the shortest overload; the arguments that are left out are null. */
    private static Object call(Object target, String name, Object... arguments) throws ReflectiveOperationException {
        Method method = Stream.of(target.getClass().getMethods())
                .filter(each -> each.getName().equals(name))
                .min(Comparator.comparingInt(Method::getParameterCount))
                .orElseThrow(() -> new NoSuchMethodException(name));
        return method.invoke(target, Arrays.copyOf(arguments, method.getParameterCount()));
    }
}
