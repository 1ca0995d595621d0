apiVersion: v1
kind: Service
metadata:
  name: {{ include "extremum.name" . }}
  labels: {{- include "extremum.labels" . | nindent 4 }}
spec:
  type: {{ .Values.service.type }}
  selector: {{- include "extremum.selector" . | nindent 4 }}
    app.kubernetes.io/component: api
  ports:
    - {name: http, port: {{ .Values.service.port }}, targetPort: http}
