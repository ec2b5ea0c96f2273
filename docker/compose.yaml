# Two shards and their merge. See docs/docker.md.
#
#   export THEORIES=/path/to/theories WORK=/path/to/a/folder RUN_AS=$(id -u):$(id -g)
#   docker compose -f docker/compose.yaml run --rm merge
#   docker compose -f docker/compose.yaml down

x-confined: &confined
  image: ${NOJUNK_IMAGE:-nojunk}
  user: ${RUN_AS:-65532:65532}
  network_mode: none
  read_only: true
  cap_drop: [ALL]
  security_opt: [no-new-privileges]
  volumes:
    - ${THEORIES:?set it to the absolute path of the theories}:/theories:ro
    - ${WORK:?set it to the absolute path of a folder for the cache and the reports}:/work

# Every shard takes the same paths and options.
x-shard: &shard
  <<: *confined
  command: [/work/shards, ., --jobs, "2"]

services:
  shard-0:
    <<: *shard
    entrypoint: [nojunk-shard, 0/2]
  shard-1:
    <<: *shard
    entrypoint: [nojunk-shard, 1/2]
  merge:
    <<: *confined
    depends_on:
      shard-0: {condition: service_completed_successfully}
      shard-1: {condition: service_completed_successfully}
    command:
      - merge
      - /work/shards/shard-0-of-2.json
      - /work/shards/shard-1-of-2.json
      - --format=text
      - --report=json=/work/report.json
      - --report=html=/work/report.html
