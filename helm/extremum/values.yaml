image:
  # Build the Dockerfile and push it to a registry that your cluster reads.
  repository: extremum
  # Default: the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# Without a URL: one replica on SQLite, with a volume. With one: an api and a worker deployment.
postgresql:
  url: ""
  username: extremum
  password: ""
  # A Secret with the key "password", in place of the line above.
  existingSecret: ""

# Used on SQLite only.
persistence:
  size: 10Gi
  storageClass: ""
  existingClaim: ""

# On SQLite this is the one replica, and it also runs the jobs.
api:
  replicas: 1
  resources:
    requests: {cpu: "1", memory: 2Gi}
    limits: {memory: 2Gi}

# Used on PostgreSQL only. The limits of size follow the heap, so give workers at least the api's memory.
worker:
  replicas: 1
  # Jobs at once in each replica.
  threads: 2
  resources:
    requests: {cpu: "2", memory: 4Gi}
    limits: {memory: 4Gi}
  # Needs an adapter that serves the metric through the external metrics API.
  autoscaling:
    enabled: false
    minReplicas: 1
    maxReplicas: 10
    metric: extremum_queue_depth
    queuedJobsPerReplica: 4

auth:
  # Name to key. With no key, no Secret and no issuer, the pods wait for a Secret RELEASE-extremum-api-keys.
  apiKeys: {}
  # A Secret whose entries are name to key, in place of the line above.
  existingSecret: ""
  jwt:
    issuer: ""
    audience: extremum

webhooks:
  allowedHosts: []
  secret: ""
  # A Secret with the key "secret", in place of the line above.
  existingSecret: ""

# Any other setting of docs/operations.md, as it would stand in application.yaml.
settings: {}

service:
  type: ClusterIP
  port: 80

metrics:
  # Lets the cluster's Prometheus scrape without a key. The ingress does not route to the metrics.
  public: true

ingress:
  enabled: false
  className: ""
  host: ""
  tlsSecret: ""
  annotations: {}

# For each deployment that can have more than one replica.
disruptionBudget:
  enabled: true
  maxUnavailable: 1

podAnnotations: {}
nodeSelector: {}
tolerations: []
affinity: {}
