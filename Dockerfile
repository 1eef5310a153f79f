FROM python:3.11-slim

COPY . /source
RUN pip install --no-cache-dir -c /source/constraints.txt /source \
    && rm -r /source \
    && useradd --uid 1000 --create-home evaltool \
    && install -d -o evaltool /data

USER evaltool
ENV EVALTOOL_HOME=/data
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=15s --start-period=60s \
    CMD ["python", "-c", "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/health/', timeout=10)"]
CMD ["evaltool", "serve", "--host", "0.0.0.0", "--port", "8000"]
