global:
  scrape_interval: 15s

rule_files: [alerts.yaml]

scrape_configs:
  - job_name: deskmates
    metrics_path: /q/metrics
    # A name resolves to every replica of its service.
    dns_sd_configs:
      - names: [survey-service, matching-service, placement-service, orientation-service]
        type: A
        port: 8080
    relabel_configs:
      - {source_labels: [__meta_dns_name], target_label: job}
