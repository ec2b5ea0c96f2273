# From the root of the checkout:
#
#   mvn -Dquick -Dmaven.test.skip package
#   docker build -f docker/Dockerfile -t nojunk .

# A JDK of version 17 or later that can be linked, built for the base image's C library.
ARG JDK_IMAGE=eclipse-temurin:17-jdk-jammy
# Anything with glibc 2.34 or later, the libstdc++ of GCC 12 or later, and a shell.
ARG BASE_IMAGE=debian:bookworm-slim

FROM ${JDK_IMAGE} AS assemble
COPY target/lib /opt/nojunk/lib
COPY target/nojunk.jar docker/image/ /opt/nojunk/
# The archive of class data shortens the start of every solver worker.
RUN jlink --add-modules java.base,java.logging,java.xml,jdk.unsupported --compress=2 \
      --no-header-files --no-man-pages --output /opt/nojunk/java \
 && /opt/nojunk/java/bin/java -Xshare:dump >/dev/null \
 && sh /opt/nojunk/build/slim /opt/nojunk/lib \
 && sh /opt/nojunk/build/unpack /opt/nojunk \
 && rm -r /opt/nojunk/build \
 && chmod -R u=rwX,go=rX /opt/nojunk

FROM ${BASE_IMAGE}
COPY --from=assemble /opt/nojunk /opt/nojunk
# A new named volume takes the owner of the folder that it covers.
RUN ln -s /opt/nojunk/bin/nojunk /opt/nojunk/bin/nojunk-shard /usr/local/bin/ \
 && install -d /theories \
 && install -d -o 65532 -g 65532 /work
ENV NOJUNK_CACHE_DIR=/work/cache
# A number, so that Kubernetes can tell that it is not root.
USER 65532:65532
WORKDIR /theories
ENTRYPOINT ["nojunk"]
CMD ["--help"]
