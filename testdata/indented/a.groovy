pipeline {
  agent 'any'
  stages {
    stage('build') {
      sh 'make'
      sh 'make test'
      archive 'out'
    }
  }
}
