# From the project's root: mvn package -DskipTests && docker build -f deploy/Dockerfile -t poyraz .
FROM eclipse-temurin:17-jre-jammy

# Charts in PDFs need Java's font support.
RUN apt-get update \
 && apt-get install -y --no-install-recommends curl fontconfig fonts-dejavu-core \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --system --uid 10001 --create-home poyraz \
 && install -d -o poyraz /data /inbox

COPY target/quarkus-app /opt/poyraz/app
COPY deploy/poyraz /opt/poyraz/bin/poyraz

USER poyraz
ENV POYRAZ_DATA_DIR=/data QUARKUS_HTTP_HOST=0.0.0.0
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=60s CMD ["curl", "-fs", "http://localhost:8080/q/health/ready"]
ENTRYPOINT ["/opt/poyraz/bin/poyraz"]
