apiVersion: v2
name: extremum
description: A self-hosted optimization service
type: application
version: 0.1.0
appVersion: 0.1.0
