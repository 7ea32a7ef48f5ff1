# Needs an image of your own build, a storage class with ReadWriteMany, and the tokens:
#   kubectl create secret generic jamb-tokens --from-file=tokens
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: jamb-data
spec:
  accessModes: [ReadWriteMany]
  resources:
    requests:
      storage: 100Gi
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: jamb
spec:
  selector:
    matchLabels: { app: jamb }
  template:
    metadata:
      labels: { app: jamb }
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
    spec:
      # Or else the Service below would set JAMB_PORT to its own address.
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 170
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: jamb
          image: jamb:0.1.0
          ports:
            - { name: http, containerPort: 8080 }
          env:
            - { name: JAMB_TOKENS, value: /etc/jamb/tokens }
            # The defaults go by the node's cores. These fit the limits below, so that a worker meets its
            # own limit on memory before the pod meets its.
            - { name: JAMB_WORKERS, value: "2" }
            - { name: JAMB_THREADS, value: "2" }
            - { name: JAMB_MAX_MEMORY, value: 3G }
          resources:
            requests: { cpu: "1", memory: 2Gi }
            limits: { cpu: "2", memory: 8Gi }
          livenessProbe:
            httpGet: { path: /healthz, port: http }
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 2
          lifecycle:
            # Time for the pod to leave the Service before it refuses new work.
            preStop:
              exec: { command: [sleep, "5"] }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: data, mountPath: /data }
            - { name: tokens, mountPath: /etc/jamb, readOnly: true }
      volumes:
        - name: data
          persistentVolumeClaim: { claimName: jamb-data }
        - name: tokens
          secret: { secretName: jamb-tokens }
---
apiVersion: v1
kind: Service
metadata:
  name: jamb
spec:
  selector: { app: jamb }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: jamb
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: jamb }
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 70 }
