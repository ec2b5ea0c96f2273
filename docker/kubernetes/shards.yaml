# Checks the theories in four shards. When it is complete, run merge.yaml. See docs/docker.md.
apiVersion: batch/v1
kind: Job
metadata:
  name: nojunk-shards
spec:
  completionMode: Indexed
  # This number is also in the command below and in that of merge.yaml.
  completions: 4
  parallelism: 4
  # A shard fails only if it writes no report. Its retry resumes from the cache.
  backoffLimit: 6
  template:
    metadata:
      labels:
        app.kubernetes.io/name: nojunk
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        fsGroup: 65532
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: nojunk
          image: OWNER/nojunk:0.1.0
          command: [sh, -c]
          args:
            - exec nojunk-shard "$JOB_COMPLETION_INDEX/4" /work/shards . --jobs 2
          resources:
            requests: {cpu: "2", memory: 2Gi}
            limits: {memory: 10Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: theories, mountPath: /theories, readOnly: true}
            - {name: work, mountPath: /work}
      volumes:
        - name: theories
          persistentVolumeClaim: {claimName: nojunk-theories, readOnly: true}
        - name: work
          persistentVolumeClaim: {claimName: nojunk-work}
