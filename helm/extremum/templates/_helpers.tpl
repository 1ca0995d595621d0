{{- define "extremum.name" -}}
{{- if contains .Chart.Name .Release.Name -}}
{{- .Release.Name | trunc 50 | trimSuffix "-" -}}
{{- else -}}
{{- printf "%s-%s" .Release.Name .Chart.Name | trunc 50 | trimSuffix "-" -}}
{{- end -}}
{{- end -}}

{{- define "extremum.selector" -}}
app.kubernetes.io/name: {{ .Chart.Name }}
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end -}}

{{- define "extremum.labels" -}}
{{ include "extremum.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end -}}

{{/* The Secret that holds the API keys; empty if only JWTs are taken. */}}
{{- define "extremum.keysSecret" -}}
{{- if .Values.auth.existingSecret -}}
{{- .Values.auth.existingSecret -}}
{{- else if or .Values.auth.apiKeys (not .Values.auth.jwt.issuer) -}}
{{- include "extremum.name" . }}-api-keys
{{- end -}}
{{- end -}}

{{/* The service's application.yaml. */}}
{{- define "extremum.settings" -}}
{{- $own := dict "public-metrics" .Values.metrics.public -}}
{{- $all := dict "extremum" $own -}}
{{- if .Values.auth.jwt.issuer -}}
{{- $_ := set $own "jwt" .Values.auth.jwt -}}
{{- end -}}
{{- if .Values.webhooks.allowedHosts -}}
{{- $_ := set $own "webhooks" (dict "allowed-hosts" .Values.webhooks.allowedHosts) -}}
{{- end -}}
{{- if .Values.postgresql.url -}}
{{- $_ := set $all "spring" (dict "datasource" (pick .Values.postgresql "url" "username")) -}}
{{- end -}}
{{- mergeOverwrite (deepCopy $all) .Values.settings | toYaml -}}
{{- end -}}

{{- define "extremum.check" -}}
{{- $several := or (gt (int .Values.api.replicas) 1) (gt (int .Values.worker.replicas) 1) .Values.worker.autoscaling.enabled -}}
{{- if and $several (not .Values.postgresql.url) -}}
{{- fail "SQLite serves one replica; set postgresql.url for several replicas or for autoscaling" -}}
{{- end -}}
{{- if and .Values.webhooks.allowedHosts (not (or .Values.webhooks.secret .Values.webhooks.existingSecret)) -}}
{{- fail "webhooks.allowedHosts needs webhooks.secret or webhooks.existingSecret" -}}
{{- end -}}
{{- end -}}
