FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /build
COPY pom.xml ./
COPY .mvn .mvn
RUN mvn -B -ntp -q dependency:resolve -DincludeScope=runtime
COPY examples examples
COPY src/main src/main
RUN mvn -B -ntp -q package -Dmaven.test.skip=true
RUN java -Djarmode=tools -jar target/extremum.jar extract --layers --destination layers

FROM eclipse-temurin:25-jre
RUN useradd --uid 10001 --no-create-home extremum && install -d -o 10001 -g 10001 /data
WORKDIR /app
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/spring-boot-loader/ ./
COPY --from=build /build/layers/snapshot-dependencies/ ./
COPY --from=build /build/layers/application/ ./
USER 10001:10001
ENV SERVER_ADDRESS=0.0.0.0 \
    EXTREMUM_DATADIR=/data \
    LOGGING_STRUCTURED_FORMAT_CONSOLE=ecs \
    JDK_JAVA_OPTIONS="-XX:MaxRAMPercentage=70"
VOLUME /data
EXPOSE 8080
# Bash makes the request, so the image needs no HTTP client.
HEALTHCHECK --interval=15s --timeout=8s --start-period=90s \
    CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/${SERVER_PORT:-8080} && printf 'GET /actuator/health HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200'"]
ENTRYPOINT ["java", "--add-modules=jdk.incubator.vector", "--enable-native-access=ALL-UNNAMED", "-jar", "extremum.jar"]
