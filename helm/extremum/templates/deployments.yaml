{{- include "extremum.check" . }}
{{- $name := include "extremum.name" . }}
{{- $shared := not (empty .Values.postgresql.url) }}
{{- range $component := ternary (list "api" "worker") (list "api") $shared }}
{{- with $ }}
{{- $own := index .Values $component }}
{{- $worker := eq $component "worker" }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ $name }}-{{ $component }}
  labels: {{- include "extremum.labels" . | nindent 4 }}
spec:
  {{- if not (and $worker .Values.worker.autoscaling.enabled) }}
  replicas: {{ $own.replicas }}
  {{- end }}
  strategy:
    type: {{ ternary "RollingUpdate" "Recreate" $shared }}
  selector:
    matchLabels: {{- include "extremum.selector" . | nindent 6 }}
      app.kubernetes.io/component: {{ $component }}
  template:
    metadata:
      labels: {{- include "extremum.labels" . | nindent 8 }}
        app.kubernetes.io/component: {{ $component }}
      annotations:
        checksum/settings: {{ list (include "extremum.settings" .) .Values.auth .Values.postgresql .Values.webhooks | toJson | sha256sum }}
        {{- if .Values.metrics.public }}
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
        prometheus.io/path: /actuator/prometheus
        {{- end }}
        {{- with .Values.podAnnotations }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
    spec:
      automountServiceAccountToken: false
      # The variables that describe a Service named extremum would be read as settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      imagePullSecrets: {{ toJson .Values.image.pullSecrets }}
      nodeSelector: {{ toJson .Values.nodeSelector }}
      tolerations: {{ toJson .Values.tolerations }}
      affinity: {{ toJson .Values.affinity }}
      containers:
        - name: extremum
          image: {{ printf "%s:%s" .Values.image.repository (.Values.image.tag | default .Chart.AppVersion) | quote }}
          imagePullPolicy: {{ .Values.image.pullPolicy }}
          args:
            - --spring.config.import=file:/etc/extremum/settings/application.yaml,optional:configtree:/etc/extremum/secrets/
            - --extremum.role={{ ternary $component "both" $shared }}
            {{- if $worker }}
            - --extremum.workers={{ $own.threads }}
            {{- end }}
          env:
            {{- if or .Values.postgresql.password .Values.postgresql.existingSecret }}
            - name: SPRING_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: {{ .Values.postgresql.existingSecret | default (printf "%s-database" $name) }}
                  key: password
            {{- end }}
            {{- if or .Values.webhooks.secret .Values.webhooks.existingSecret }}
            - name: EXTREMUM_WEBHOOKS_SECRET
              valueFrom:
                secretKeyRef:
                  name: {{ .Values.webhooks.existingSecret | default (printf "%s-webhooks" $name) }}
                  key: secret
            {{- end }}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 3
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: http}
            timeoutSeconds: 5
          {{- if and $shared (not $worker) }}
          lifecycle:
            # Keeps serving until the Service has stopped sending requests here.
            preStop:
              exec: {command: [sleep, "5"]}
          {{- end }}
          resources: {{ toJson $own.resources }}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: settings, mountPath: /etc/extremum/settings, readOnly: true}
            {{- if include "extremum.keysSecret" . }}
            - {name: keys, mountPath: /etc/extremum/secrets/extremum.api-keys, readOnly: true}
            {{- end }}
            {{- if not $shared }}
            - {name: data, mountPath: /data}
            {{- end }}
      volumes:
        - {name: tmp, emptyDir: {}}
        - {name: settings, configMap: {name: {{ $name }}}}
        {{- with include "extremum.keysSecret" . }}
        - {name: keys, secret: {secretName: {{ . }}}}
        {{- end }}
        {{- if not $shared }}
        - {name: data, persistentVolumeClaim: {claimName: {{ .Values.persistence.existingClaim | default $name }}}}
        {{- end }}
{{- if and .Values.disruptionBudget.enabled (or (gt (int $own.replicas) 1) (and $worker .Values.worker.autoscaling.enabled)) }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: {{ $name }}-{{ $component }}
  labels: {{- include "extremum.labels" . | nindent 4 }}
spec:
  maxUnavailable: {{ .Values.disruptionBudget.maxUnavailable }}
  selector:
    matchLabels: {{- include "extremum.selector" . | nindent 6 }}
      app.kubernetes.io/component: {{ $component }}
{{- end }}
{{- end }}
{{- end }}
