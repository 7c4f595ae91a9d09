package com.example;

public class Codes {
    static final String[][] ALL = {
        {"Argentina", "+54"}, {"Australia", "+61"}, {"Brazil", "+55"},
        {"Egypt", "+20"}, {"Finland", "+358"}, {"Ghana", "+233"},
        {"India", "+91"}, {"Ireland", "+353"}, {"Japan", "+81"},
        {"Kenya", "+254"}, {"Mexico", "+52"}, {"Poland", "+48"},
        {"Portugal", "+351"}, {"Vietnam", "+84"}
    };
}
