# What both Jobs need, besides a claim named nojunk-theories that holds the theories.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: nojunk-work
spec:
  # The shards may run on different nodes. Name a storage class that allows this.
  accessModes: [ReadWriteMany]
  resources:
    requests:
      storage: 1Gi
---
# With no rules, nothing comes in or goes out.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: nojunk-offline
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: nojunk
  policyTypes: [Ingress, Egress]
