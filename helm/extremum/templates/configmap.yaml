apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ include "extremum.name" . }}
  labels: {{- include "extremum.labels" . | nindent 4 }}
data:
  application.yaml: | {{- include "extremum.settings" . | nindent 4 }}
