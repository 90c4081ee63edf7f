mod programs;
mod traces;
