# Merges the reports of shards.yaml, and succeeds if `nojunk check` would have.
apiVersion: batch/v1
kind: Job
metadata:
  name: nojunk-merge
spec:
  # A failure is the verdict, which a retry would only repeat.
  backoffLimit: 0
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
            - >-
              exec nojunk merge /work/shards/shard-*-of-4.json --format text
              --report json=/work/report.json --report html=/work/report.html
          resources:
            requests: {cpu: 500m, memory: 512Mi}
            limits: {memory: 2Gi}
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
