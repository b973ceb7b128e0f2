# Built from the unpacked archive: docker build -f service/Dockerfile .
FROM eclipse-temurin:17-jre
RUN useradd --user-group --uid 26450 coin && install -d -o coin -g coin -m 0700 /data
COPY lib /opt/coin-ledger/lib
COPY bin /opt/coin-ledger/bin
COPY coin.jar /opt/coin-ledger/
ENV PATH=/opt/coin-ledger/bin:$PATH COIN_DATA=/data HOST=0.0.0.0 JAVA_OPTS="-Xmx256m -XX:+ExitOnOutOfMemoryError"
USER coin
VOLUME /data
EXPOSE 26450
ENTRYPOINT ["coin"]
CMD ["serve"]
