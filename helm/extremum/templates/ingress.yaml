{{- if .Values.ingress.enabled }}
{{- $host := required "ingress.host must be set" .Values.ingress.host }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: {{ include "extremum.name" . }}
  labels: {{- include "extremum.labels" . | nindent 4 }}
  annotations: {{ toJson .Values.ingress.annotations }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ . }}
  {{- end }}
  {{- with .Values.ingress.tlsSecret }}
  tls:
    - {hosts: [{{ $host | quote }}], secretName: {{ . }}}
  {{- end }}
  rules:
    - host: {{ $host | quote }}
      http:
        paths:
          {{- range $path, $type := dict "/" "Exact" "/v1" "Prefix" "/v3" "Prefix" "/ui" "Prefix" "/webjars" "Prefix" "/swagger-ui" "Prefix" "/swagger-ui.html" "ImplementationSpecific" "/actuator/health" "Prefix" }}
          - path: {{ $path }}
            pathType: {{ $type }}
            backend:
              service:
                name: {{ include "extremum.name" $ }}
                port: {name: http}
          {{- end }}
{{- end }}
