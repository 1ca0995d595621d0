{{- if .Values.worker.autoscaling.enabled }}
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: {{ include "extremum.name" . }}-worker
  labels: {{- include "extremum.labels" . | nindent 4 }}
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: {{ include "extremum.name" . }}-worker
  {{- with .Values.worker.autoscaling }}
  minReplicas: {{ .minReplicas }}
  maxReplicas: {{ .maxReplicas }}
  metrics:
    - type: External
      external:
        metric:
          name: {{ .metric }}
        target:
          type: AverageValue
          averageValue: {{ .queuedJobsPerReplica | quote }}
  {{- end }}
  behavior:
    # A worker that is removed hands its jobs back, and they start over.
    scaleDown:
      stabilizationWindowSeconds: 900
{{- end }}
