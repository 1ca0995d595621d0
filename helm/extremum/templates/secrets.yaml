{{- $name := include "extremum.name" . }}
{{- if and .Values.auth.apiKeys (not .Values.auth.existingSecret) }}
---
apiVersion: v1
kind: Secret
metadata:
  name: {{ $name }}-api-keys
  labels: {{- include "extremum.labels" . | nindent 4 }}
data:
  {{- range $caller, $key := .Values.auth.apiKeys }}
  {{ $caller | quote }}: {{ $key | b64enc | quote }}
  {{- end }}
{{- end }}
{{- if and .Values.postgresql.password (not .Values.postgresql.existingSecret) }}
---
apiVersion: v1
kind: Secret
metadata:
  name: {{ $name }}-database
  labels: {{- include "extremum.labels" . | nindent 4 }}
data:
  password: {{ .Values.postgresql.password | b64enc | quote }}
{{- end }}
{{- if and .Values.webhooks.secret (not .Values.webhooks.existingSecret) }}
---
apiVersion: v1
kind: Secret
metadata:
  name: {{ $name }}-webhooks
  labels: {{- include "extremum.labels" . | nindent 4 }}
data:
  secret: {{ .Values.webhooks.secret | b64enc | quote }}
{{- end }}
